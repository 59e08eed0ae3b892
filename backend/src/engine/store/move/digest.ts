import { createHash } from "node:crypto";
import type { Row } from "./tables.ts";

/** A count of rows and the sum of their SHA-256 hashes, which no order of reading can change. */
export class Digest {
  rows = 0;
  #sum = 0n;

  add(row: Row): void {
    // SQLite has no booleans.
    const values = Object.values(row).map((value) => (typeof value === "boolean" ? +value : value));
    const hash = createHash("sha256").update(JSON.stringify(values)).digest("hex");
    this.#sum = BigInt.asUintN(256, this.#sum + BigInt(`0x${hash}`));
    this.rows += 1;
  }

  get hex(): string {
    return this.#sum.toString(16).padStart(64, "0");
  }
}
