import { median, type Samples } from "./measure.ts";

export type Floor = { atLeast: number } | { under: number };

const format = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 }).format;

/** Prints each figure as it comes, and remembers the floors that were missed. */
export class Report {
  readonly missed: string[] = [];

  heading(title: string): void {
    console.log(`\n${title}`);
  }

  /** A figure that was not measured, as without a peer, is left out. */
  figure(label: string, value: number, unit: string, floor?: Floor): void {
    if (Number.isNaN(value)) return;
    const verdict = floor ? this.#judge(label, value, floor) : "";
    this.#line(label, `${format(value)} ${unit}`, verdict);
  }

  rates(label: string, samples: Samples): void {
    for (const name of samples.names) {
      const rates = samples.of(name).map((sample) => sample.perSecond);
      const cpu = median(samples.of(name).map((sample) => sample.cpuMicros));
      const range = `${format(Math.min(...rates))} to ${format(Math.max(...rates))}`;
      const cost = Number.isNaN(cpu) ? "" : `, ${format(cpu)} µs of CPU each`;
      this.#line(`${label}, ${name}`, `${format(median(rates))} /s`, range + cost);
    }
  }

  #judge(label: string, value: number, floor: Floor): string {
    const isMet = "under" in floor ? value < floor.under : value >= floor.atLeast;
    if (!isMet) this.missed.push(label);
    const wanted = "under" in floor ? `under ${floor.under}` : `at least ${floor.atLeast}`;
    return `${wanted}: ${isMet ? "met" : "MISSED"}`;
  }

  #line(label: string, value: string, note: string) {
    console.log(`  ${label.padEnd(58)}${value.padStart(14)}   ${note}`.trimEnd());
  }
}
