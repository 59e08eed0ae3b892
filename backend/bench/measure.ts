import { cpuSeconds } from "./targets/process-use.ts";

export interface Sample {
  perSecond: number;
  /** The server's CPU time for one operation, which depends little on what else is running. */
  cpuMicros: number;
}

export function percentile(values: number[], fraction: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.max(0, Math.ceil(sorted.length * fraction) - 1)] ?? Number.NaN;
}

export function median(values: number[]): number {
  return percentile(values, 0.5);
}

export async function millisOf(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** `work` gives the number of operations that it did. */
export async function rateOf(pid: number | undefined, work: () => Promise<number>) {
  const cpuBefore = cpuSeconds(pid);
  const start = performance.now();
  const operations = await work();
  const perSecond = (operations * 1000) / (performance.now() - start);
  return { perSecond, cpuMicros: ((cpuSeconds(pid) - cpuBefore) * 1e6) / operations };
}

/** Samples by the name of their target. */
export class Samples {
  readonly #byName = new Map<string, Sample[]>();

  /** One round: each target in turn, starting from another each time. */
  async take<Target extends { name: string }>(
    targets: Target[],
    measure: (target: Target) => Promise<Sample>,
  ): Promise<void> {
    const first = this.of(targets[0]?.name ?? "").length % targets.length;
    for (const target of [...targets.slice(first), ...targets.slice(0, first)]) {
      this.#byName.set(target.name, [...this.of(target.name), await measure(target)]);
    }
  }

  get names(): string[] {
    return [...this.#byName.keys()];
  }

  of(name: string): Sample[] {
    return this.#byName.get(name) ?? [];
  }

  /** The median of each round's ratio, which a slow spell of the machine leaves as it is. */
  ratio(name: string, other: string): number {
    const base = (round: number) => this.of(other)[round]?.perSecond ?? Number.NaN;
    return median(this.of(name).map((sample, round) => sample.perSecond / base(round)));
  }
}
