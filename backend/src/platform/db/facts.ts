import { eq } from "drizzle-orm";
import type { Database } from "./open-database.ts";
import { facts } from "./tables.ts";

export function readFact(db: Database, name: string): string | undefined {
  return db.select().from(facts).where(eq(facts.name, name)).get()?.value;
}

export function writeFact(db: Database, name: string, value: string): void {
  db.insert(facts)
    .values({ name, value })
    .onConflictDoUpdate({ target: facts.name, set: { value } })
    .run();
}
