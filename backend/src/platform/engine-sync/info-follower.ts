import { eq } from "drizzle-orm";
import type { Logger } from "pino";
import { readFact, writeFact } from "../db/facts.ts";
import type { Database } from "../db/open-database.ts";
import { findRelay } from "../relays/relay-records.ts";
import { infoFields, relays } from "../relays/tables.ts";
import type { EngineClient } from "./engine-client.ts";

const INTERVAL_MS = 1000;

/** Copies in the names, icons and descriptions that managers change on the engine by NIP-86. */
export class InfoFollower {
  #pulling = Promise.resolve();
  #timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly db: Database,
    private readonly engine: EngineClient,
    private readonly log: Logger,
  ) {}

  start(): void {
    this.#timer = setTimeout(() => this.pull().then(() => this.#timer?.refresh()), INTERVAL_MS);
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  /** Catches up. A failure is left for the next pull, which starts from the same cursor. */
  pull(): Promise<void> {
    this.#pulling = this.#pulling
      .then(() => this.#pullOnce())
      .catch((error) => this.log.debug({ err: error }, "could not read the engine's info changes"));
    return this.#pulling;
  }

  async #pullOnce(): Promise<void> {
    const { db, engine } = this;
    const since = readFact(db, "info_cursor") ?? "";
    const { changes, cursor } = await engine.infoChanges(since);
    if (cursor === since && changes.length === 0) return;
    db.transaction(() => {
      for (const { id, name, icon, description } of changes) {
        this.#apply(id, {
          info_name: name ?? "",
          info_icon: icon ?? "",
          info_description: description ?? "",
        });
      }
      writeFact(db, "info_cursor", cursor);
    });
  }

  #apply(id: string, info: Record<(typeof infoFields)[number], string>): void {
    const relay = findRelay(this.db, id);
    if (!relay) return;
    // The tenant's own edit is newer, and on its way to the engine.
    for (const field of relay.unsent_info) info[field] = relay[field];
    if (infoFields.every((field) => info[field] === relay[field])) return;
    this.db.update(relays).set(info).where(eq(relays.id, id)).run();
  }
}
