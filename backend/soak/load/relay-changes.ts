import type { Relay } from "@moorage/spec/relay";
import type { Random } from "../../bench/data/random.ts";
import { askRelay } from "../rig/api.ts";
import type { Rig } from "../rig/rig.ts";
import type { Workload } from "./workload.ts";

const MOST_RELAYS = 200;

/** New relays and new names. A name is a rising number, so an older one shows a lost write. */
export class RelayChanges implements Workload {
  readonly pauseMillis = 150;
  acknowledged = 0;
  /** The latest name that the API confirmed, by the relay's id. */
  readonly #names = new Map<string, number>();
  readonly #faults: string[] = [];
  #serial = 0;

  constructor(
    private readonly rig: Rig,
    private readonly random: Random,
  ) {}

  async step(): Promise<void> {
    const { size } = this.#names;
    const info_name = String(++this.#serial);
    const isNew = size === 0 || (size < MOST_RELAYS && this.random.below(5) === 0);
    const relay = isNew
      ? await this.rig.admin.createRelay({ plan: "free", info_name })
      : await this.#rename(this.random.pick([...this.#names.keys()]), info_name);
    this.#names.set(relay.id, Number(info_name));
    this.acknowledged += 1;
  }

  async audit(): Promise<string[]> {
    const faults = [...this.#faults];
    const headers = { accept: "application/nostr+json" };
    for (const id of this.#names.keys()) {
      const relay = await this.rig.admin.get<Relay>(`/relays/${id}`);
      const { status, body } = await askRelay(relay, "/", { headers });
      const isServed = status === 200 && JSON.parse(String(body)).name === relay.info_name;
      if (!isServed || !relay.synced) faults.push(`the engine is behind on relay ${id}`);
      faults.push(...this.#lostName(relay));
    }
    return faults;
  }

  async #rename(id: string, info_name: string): Promise<Relay> {
    const { admin } = this.rig;
    // The next name would hide the loss of this one.
    this.#faults.push(...this.#lostName(await admin.get(`/relays/${id}`)));
    return admin.call("PUT", `/relays/${id}`, { info_name });
  }

  #lostName({ id, info_name }: Relay): string[] {
    const confirmed = this.#names.get(id) ?? 0;
    return Number(info_name) >= confirmed ? [] : [`relay ${id} lost its name ${confirmed}`];
  }
}
