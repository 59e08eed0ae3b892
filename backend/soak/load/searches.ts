import { fetchRows } from "../../bench/load/query.ts";
import type { Rig } from "../rig/rig.ts";
import { withSocket } from "./events.ts";
import type { Workload } from "./workload.ts";

/** Reads that go to the reader threads. Once one has found a note, none may come back empty. */
export class Searches implements Workload {
  readonly pauseMillis = 100;
  acknowledged = 0;
  readonly #faults: string[] = [];

  constructor(private readonly rig: Rig) {}

  async step(): Promise<void> {
    const filter = { search: "note", limit: 5 };
    const rows = await withSocket(this.rig, (socket) => fetchRows(socket, filter));
    if (rows.length > 0) this.acknowledged += 1;
    else if (this.acknowledged > 0) this.#faults.push("a search ended well and found nothing");
  }

  async audit(): Promise<string[]> {
    return this.#faults;
  }
}
