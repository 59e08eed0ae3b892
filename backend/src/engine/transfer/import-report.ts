import type { Outcome } from "../relays/relay.ts";

const MAX_ERRORS = 1000;

export class ImportReport {
  imported = 0;
  duplicates = 0;
  rejected = 0;
  /** The first thousand. */
  readonly errors: { line: number; error: string }[] = [];

  reject(line: number, error: string): void {
    this.rejected += 1;
    if (this.errors.length < MAX_ERRORS) this.errors.push({ line, error });
  }

  record(line: number, outcome: Outcome): void {
    if (outcome === "done") this.imported += 1;
    else if (outcome === "full") this.reject(line, "the relay has reached its storage limit");
    else if (outcome === "deleted") this.reject(line, "this event was deleted");
    else this.duplicates += 1;
  }
}
