export interface Parcel {
  bytes: number;
  /** Must not reject. */
  send(): Promise<void>;
}

export interface LaneLimits {
  /** How many lanes may be sending. */
  atOnce: number;
  laneBytes: number;
  totalBytes: number;
}

interface Lane {
  name: string;
  parcels: Parcel[];
  bytes: number;
}

/** Bounded queues that each send in order and take turns, so a slow one holds up only itself. */
export class Lanes {
  readonly #lanes = new Map<string, Lane>();
  readonly #ready: Lane[] = [];
  #sending = 0;
  #bytes = 0;

  constructor(private readonly limits: LaneLimits) {}

  /** False where there is no room for it. */
  add(name: string, parcel: Parcel): boolean {
    const lane = this.#lanes.get(name) ?? { name, parcels: [], bytes: 0 };
    const { laneBytes, totalBytes } = this.limits;
    if (lane.bytes + parcel.bytes > laneBytes) return false;
    if (this.#bytes + parcel.bytes > totalBytes) return false;
    lane.parcels.push(parcel);
    lane.bytes += parcel.bytes;
    this.#bytes += parcel.bytes;
    if (!this.#lanes.has(name)) {
      this.#lanes.set(name, lane);
      this.#ready.push(lane);
      if (this.#sending < this.limits.atOnce) this.#work();
    }
    return true;
  }

  async #work() {
    this.#sending += 1;
    for (let lane = this.#ready.shift(); lane; lane = this.#ready.shift()) {
      const parcel = lane.parcels.shift();
      await parcel?.send();
      lane.bytes -= parcel?.bytes ?? 0;
      this.#bytes -= parcel?.bytes ?? 0;
      if (lane.parcels.length > 0) this.#ready.push(lane);
      else this.#lanes.delete(lane.name);
    }
    this.#sending -= 1;
  }
}
