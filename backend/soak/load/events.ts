import { type Random, times } from "../../bench/data/random.ts";
import { eventFrames } from "../../bench/load/publish.ts";
import { fetchRows } from "../../bench/load/query.ts";
import { RelaySocket } from "../../bench/load/socket.ts";
import type { Rig } from "../rig/rig.ts";
import type { Workload } from "./workload.ts";

const BURST = 20;
const IDS_A_QUERY = 500;

export async function withSocket<Result>(
  { community }: Rig,
  use: (socket: RelaySocket) => Promise<Result>,
): Promise<Result> {
  const socket = await RelaySocket.open(new URL(community.url));
  return use(socket).finally(() => socket.close());
}

/** Bursts of notes. Each that gets `OK true` must be served ever after. */
export class Events implements Workload {
  readonly pauseMillis = 40;
  /** The reasons given with `OK false`. */
  readonly refusals = new Set<string>();
  readonly #accepted: string[] = [];
  #serial = 0;

  constructor(
    private readonly rig: Rig,
    private readonly random: Random,
  ) {}

  get acknowledged(): number {
    return this.#accepted.length;
  }

  step(): Promise<void> {
    const notes = times(BURST, () => {
      const content = `note ${this.#serial++} ${"word ".repeat(this.random.below(100))}`;
      return this.rig.admin.key.sign({ content, tags: [["t", `topic${this.random.below(20)}`]] });
    });
    return withSocket(this.rig, async (socket) => {
      let answered = 0;
      socket.send(Buffer.concat(eventFrames(notes)));
      await socket.until((kind, read) => {
        if (kind !== "OK") return false;
        const [, id, isAccepted, reason] = JSON.parse(read());
        if (isAccepted) this.#accepted.push(id);
        else this.refusals.add(reason);
        return ++answered === BURST;
      });
    });
  }

  audit(): Promise<string[]> {
    return withSocket(this.rig, async (socket) => {
      const lost = new Set(this.#accepted);
      for (let at = 0; at < this.#accepted.length; at += IDS_A_QUERY) {
        const rows = await fetchRows(socket, { ids: this.#accepted.slice(at, at + IDS_A_QUERY) });
        for (const row of rows) lost.delete(JSON.parse(row)[2].id);
      }
      return [...lost].map((id) => `event ${id} was accepted and is lost`);
    });
  }
}
