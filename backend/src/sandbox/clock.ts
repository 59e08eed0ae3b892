import Sqlite from "better-sqlite3";
import { type Clock, clockFrom } from "../nostr/clock.ts";

/** Billing time: it runs with the wall clock, ahead of it by a lead that only grows. */
export interface SandboxClock extends Clock {
  skip(millis: number): void;
  close(): void;
}

export function openSandboxClock(file: string, wallClock: Clock): SandboxClock {
  const db = new Sqlite(file);
  db.pragma("journal_mode = WAL");
  db.exec("CREATE TABLE IF NOT EXISTS clock (id INTEGER PRIMARY KEY, lead_ms INTEGER NOT NULL)");
  const save = db.prepare("INSERT OR REPLACE INTO clock VALUES (1, ?)");
  let leadMs = db.prepare<[], number>("SELECT lead_ms FROM clock").pluck().get() ?? 0;
  return {
    ...clockFrom(() => wallClock.millis() + leadMs),
    skip(millis) {
      save.run(leadMs + millis);
      leadMs += millis;
    },
    close: () => db.close(),
  };
}
