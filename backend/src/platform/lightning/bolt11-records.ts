import type { Bolt11 } from "@moorage/spec/invoice";
import { and, desc, eq, isNull } from "drizzle-orm";
import type { Database } from "../db/open-database.ts";
import { type Bolt11Row, bolt11s } from "./tables.ts";

const isOpen = isNull(bolt11s.settled_at);

export function findOpenBolt11(db: Database, paymentHash: string): Bolt11Row | undefined {
  return db
    .select()
    .from(bolt11s)
    .where(and(eq(bolt11s.payment_hash, paymentHash), isOpen))
    .get();
}

/** Those not yet known to be paid or unpaid, expired ones included, the latest first. */
export function openBolt11s(db: Database, purpose: string, subject: string): Bolt11Row[] {
  return db
    .select()
    .from(bolt11s)
    .where(and(eq(bolt11s.purpose, purpose), eq(bolt11s.subject, subject), isOpen))
    .orderBy(desc(bolt11s.expires_at))
    .all();
}

export function allOpenBolt11s(db: Database): Bolt11Row[] {
  return db.select().from(bolt11s).where(isOpen).all();
}

export function updateBolt11(db: Database, row: Bolt11Row, changes: Partial<Bolt11Row>): void {
  db.update(bolt11s).set(changes).where(eq(bolt11s.payment_hash, row.payment_hash)).run();
}

/** Notes that a person has the BOLT11, and gives what they may see of it. */
export function showBolt11(db: Database, row: Bolt11Row): Bolt11 {
  if (!row.shown) updateBolt11(db, row, { shown: true });
  return { bolt11: row.bolt11, amount_sats: row.amount_sats, expires_at: row.expires_at };
}
