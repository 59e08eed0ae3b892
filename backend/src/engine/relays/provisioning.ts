import { isDeepStrictEqual } from "node:util";
import type { Feature } from "../feature.ts";
import { parseConfig, type RelayConfig } from "./config.ts";
import type { Directory } from "./directory.ts";
import { hostName, hostsOf } from "./hosts.ts";

export class ProvisioningError extends Error {
  constructor(
    readonly status: 400 | 404 | 409,
    message: string,
  ) {
    super(message);
  }
}

export const NO_SUCH_RELAY = "there is no relay with that id";

function taken(what: string): ProvisioningError {
  return new ProvisioningError(409, `a relay with that ${what} already exists`);
}

/** Creates, reconfigures and deletes relays. Each method throws a `ProvisioningError` to refuse. */
export class Provisioning {
  constructor(
    private readonly directory: Directory,
    private readonly features: Feature[],
    private readonly apiHost: string | undefined,
  ) {}

  async create(id: string, input: unknown): Promise<void> {
    if (!/^[\w.-]{1,255}$/.test(id)) {
      throw new ProvisioningError(400, "an id is letters, digits, dots, dashes and underscores");
    }
    const created = await this.directory.store.createRelay(id, this.#parse(input));
    if (typeof created === "string") throw taken(created);
  }

  /** `edit` gives the new config from the present one, and may be asked more than once. */
  async update(id: string, edit: (current: RelayConfig) => unknown): Promise<void> {
    const relay = await this.directory.find({ id });
    if (!relay) throw new ProvisioningError(404, NO_SUCH_RELAY);
    // Another node may have changed it, and then an edit that looks like none would be lost.
    await relay.catchUp();
    const { schema } = this.#parse(edit(relay.state.config));
    if (schema !== relay.state.config.schema) {
      if (await this.directory.store.findSchema(schema)) throw taken("schema");
      throw new ProvisioningError(400, "schema: it cannot be changed");
    }
    const { outcome } = await relay.change((state) => {
      const config = this.#parse(edit(state.config));
      return isDeepStrictEqual(config, state.config) ? {} : { config };
    });
    if (outcome === "host-taken") throw taken("host");
    void relay.services.admission.review(relay);
  }

  /** A purge also reaches a relay that was deleted earlier, and so can be tried again. */
  async remove(id: string, { purge }: { purge: boolean }): Promise<void> {
    const { store } = this.directory;
    const key = await store.deleteRelay(id);
    if (key !== undefined) this.directory.forget(key);
    const purged = purge ? await store.findDeleted(id) : [];
    if (key === undefined && purged.length === 0) throw new ProvisioningError(404, NO_SUCH_RELAY);
    for (const relay of purged) {
      for (const feature of this.features) await feature.purge?.(relay);
      await store.purgeRelay(relay.key);
    }
  }

  #parse(input: unknown): RelayConfig {
    const config = parseConfig(input);
    if (typeof config === "string") throw new ProvisioningError(400, config);
    if (this.apiHost && hostsOf(config).includes(hostName(this.apiHost))) {
      throw new ProvisioningError(409, "that host belongs to the control API");
    }
    return config;
  }
}
