import { createHash } from "node:crypto";
import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Logger } from "pino";
import { z } from "zod";
import type { RelayConfig } from "../relays/config.ts";
import { ProvisioningError } from "../relays/provisioning.ts";
import { applyFile, type Relays } from "./apply-file.ts";
import { idOfFile } from "./list-files.ts";
import { type ConfigFile, readConfigFile } from "./read-config-file.ts";

const Ledger = z.array(z.tuple([z.string(), z.object({ schema: z.string(), hash: z.string() })]));

export interface FolderOptions extends Relays {
  folder: string;
  dataDir: string;
  log: Logger;
}

const hashOf = (config: RelayConfig) =>
  createHash("sha256").update(JSON.stringify(config)).digest("hex");

/** Makes the relays match a folder of TOML files. */
export class ConfigFolder {
  /** The files that have a relay. It is kept on disk, to notice those deleted between two runs. */
  readonly #ledger: Map<string, { schema: string; hash: string }>;
  readonly #ledgerPath: string;
  /** The stamp of each file as it was last applied. */
  readonly #applied = new Map<string, string>();
  readonly #reported = new Map<string, string>();

  constructor(private readonly options: FolderOptions) {
    this.#ledgerPath = join(options.dataDir, "config-files.json");
    const saved = existsSync(this.#ledgerPath) ? readFileSync(this.#ledgerPath, "utf8") : "[]";
    this.#ledger = new Map(Ledger.parse(JSON.parse(saved)));
  }

  get hasRelays(): boolean {
    return this.#ledger.size > 0;
  }

  /** Takes what `listFiles` gives. */
  async sync(stamps: Map<string, string>): Promise<void> {
    const changed = new Map<string, ConfigFile>();
    for (const [name, stamp] of stamps) {
      if (this.#applied.get(name) === stamp) continue;
      const file = await readConfigFile(join(this.options.folder, name));
      if (typeof file === "string") this.#report(name, stamp, file);
      else changed.set(name, file);
    }
    await this.#followDepartures(stamps, changed);
    // Twice, since one file may want the host that a later one gives up.
    for (const isLastTry of [false, true]) {
      for (const [name, file] of changed) {
        const problem = await this.#apply(name, file);
        const stamp = stamps.get(name) ?? "";
        if (problem && isLastTry) this.#report(name, stamp, problem);
        if (problem) continue;
        this.#applied.set(name, stamp);
        changed.delete(name);
      }
    }
    this.#save();
  }

  /** A relay whose file is gone is deleted and keeps its data, which a renamed file takes over. */
  async #followDepartures(stamps: Map<string, string>, changed: Map<string, ConfigFile>) {
    const { directory, provisioning, log } = this.options;
    for (const [name, { schema }] of this.#ledger) {
      if (stamps.has(name)) continue;
      const id = idOfFile(name);
      const [heir] = [...changed].find(([, file]) => file.config.schema === schema) ?? [];
      const config = (await directory.find({ id }))?.state.config;
      if (config?.schema === schema && (!heir || idOfFile(heir) !== id)) {
        await provisioning.remove(id, { purge: false });
        // Where the new id is taken, applying the file reports it.
        if (heir) await directory.store.createRelay(idOfFile(heir), config);
      }
      this.#ledger.delete(name);
      this.#applied.delete(name);
      log.info({ file: name, renamed_to: heir }, "a config file is gone; its relay's data is kept");
    }
  }

  /** Gives the reason where the file is refused. */
  async #apply(name: string, { config, unknownKeys }: ConfigFile): Promise<string | undefined> {
    const { directory, log } = this.options;
    const id = idOfFile(name);
    const hash = hashOf(config);
    const twin = [...this.#ledger.keys()].find((other) => other !== name && idOfFile(other) === id);
    if (twin) return `its relay would have the same id as that of ${twin}`;
    const wasDeleted =
      !(await directory.store.findRelay({ id })) && (await directory.store.findDeleted(id)).length;
    if (wasDeleted && this.#ledger.get(name)?.hash === hash) return undefined;
    try {
      await applyFile(this.options, id, config);
    } catch (error) {
      if (error instanceof ProvisioningError) return error.message;
      throw error;
    }
    this.#ledger.set(name, { schema: config.schema, hash });
    log.info({ file: name, relay: id, host: config.host }, "loaded a config file");
    if (unknownKeys.length > 0) log.warn({ file: name, keys: unknownKeys }, "ignored unknown keys");
    return undefined;
  }

  #report(file: string, stamp: string, problem: string) {
    if (this.#reported.get(file) === stamp + problem) return;
    this.#reported.set(file, stamp + problem);
    this.options.log.error({ file, problem }, "a config file is broken, and changes nothing");
  }

  #save() {
    writeFileSync(`${this.#ledgerPath}.new`, JSON.stringify([...this.#ledger]), { flush: true });
    renameSync(`${this.#ledgerPath}.new`, this.#ledgerPath);
  }
}
