import { purgedTally, type Tally } from "../ledger.ts";
import type { Transaction } from "./database.ts";

type Row = Tally & { key: number; lastSeq: number };

/** The rows of the relays that a transaction writes to. Holding one is what puts writers in turn. */
export class Tallies {
  private constructor(
    private readonly transaction: Transaction,
    private readonly rows: Map<number, Row>,
  ) {}

  /** Every node locks in the order of the keys, so none can deadlock. */
  static async lock(transaction: Transaction, relays: number[]): Promise<Tallies> {
    const rows = await transaction.rows<Row>(
      `SELECT key, version, deleted::integer, events, bytes, guest_bytes AS "guestBytes",
        last_seq AS "lastSeq"
      FROM relays WHERE key = ANY ($1) ORDER BY key FOR NO KEY UPDATE`,
      [...new Set(relays)],
    );
    return new Tallies(transaction, new Map(rows.map((row) => [row.key, row])));
  }

  of(relay: number): Row {
    return this.rows.get(relay) ?? { ...purgedTally(), key: relay, lastSeq: 0 };
  }

  save(): void {
    this.transaction.write(
      `UPDATE relays SET (version, events, bytes, guest_bytes, last_seq) = (
        SELECT * FROM jsonb_to_record($2::jsonb -> key::text) AS given (
          version bigint, events bigint, bytes bigint, "guestBytes" bigint, "lastSeq" bigint))
      WHERE key = ANY ($1)`,
      [...this.rows.keys()],
      JSON.stringify(Object.fromEntries(this.rows)),
    );
  }
}
