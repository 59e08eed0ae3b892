import type { Membership } from "@moorage/spec/membership";
import { and, eq, inArray, like, or } from "drizzle-orm";
import type { Database } from "../db/open-database.ts";
import { jobs } from "../jobs/tables.ts";
import { openBolt11s } from "../lightning/bolt11-records.ts";
import { type Bolt11Row, bolt11s } from "../lightning/tables.ts";
import { notices } from "../robot/tables.ts";
import { statusOf } from "./period.ts";
import { type MembershipRow, memberships, memberTerms, type TermsRow } from "./tables.ts";

/** The purpose of its BOLT11s, the kind of its job, and the start of its notices' keys. */
export const MEMBERSHIP = "membership";

/** Someone at the door of one relay. */
export interface Visitor {
  relay: string;
  pubkey: string;
}

/** The subject of their BOLT11s and the key of their job. */
export function subjectOf({ relay, pubkey }: Visitor): string {
  return `${relay}:${pubkey}`;
}

export function visitorOf(subject: string): Visitor {
  const [relay = "", pubkey = ""] = subject.split(":");
  return { relay, pubkey };
}

export function findMembership(
  db: Database,
  { relay, pubkey }: Visitor,
): MembershipRow | undefined {
  return db
    .select()
    .from(memberships)
    .where(and(eq(memberships.relay, relay), eq(memberships.pubkey, pubkey)))
    .get();
}

export function updateMembership(
  db: Database,
  { seq }: MembershipRow,
  changes: Partial<MembershipRow>,
): void {
  db.update(memberships).set(changes).where(eq(memberships.seq, seq)).run();
}

export function membershipView(row: MembershipRow, now: number): Membership {
  return { ...row, id: String(row.seq), status: statusOf(row, now) };
}

export function findTerms(db: Database, { payment_hash }: Bolt11Row): TermsRow | undefined {
  return db.select().from(memberTerms).where(eq(memberTerms.payment_hash, payment_hash)).get();
}

export function bolt11sOf(db: Database, visitor: Visitor): Bolt11Row[] {
  return openBolt11s(db, MEMBERSHIP, subjectOf(visitor));
}

/** What a deleted relay has in other features' tables. This feature's own rows go with it. */
export function forgetMemberships(db: Database, relay: string): void {
  const subjects = `${relay}:%`;
  const isOurs = and(eq(bolt11s.purpose, MEMBERSHIP), like(bolt11s.subject, subjects));
  const hashes = db.select({ hash: bolt11s.payment_hash }).from(bolt11s).where(isOurs);
  const isOwnJob = and(eq(jobs.kind, MEMBERSHIP), like(jobs.key, subjects));
  db.delete(jobs)
    .where(or(isOwnJob, inArray(jobs.key, hashes)))
    .run();
  db.delete(bolt11s).where(isOurs).run();
  db.delete(notices)
    .where(like(notices.dedupe_key, `${MEMBERSHIP}:${subjects}`))
    .run();
}
