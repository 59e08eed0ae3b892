import type { Change } from "../../relays/records.ts";
import { eventRow } from "../event-row.ts";
import { eventColumns, INSERT_EVENTS } from "../postgres/event-rows.ts";
import { recordColumns } from "../postgres/relay-rows.ts";

export type Row = Record<string, unknown>;

export interface Table {
  name: string;
  /** What is read from SQLite. */
  columns: string;
  /** Takes the JSON of a list of converted rows. */
  insert: string;
  convert(row: Row): Row;
  /** What is read back from PostgreSQL, and how that becomes SQLite's row again. */
  back?: { columns: string; convert(row: Row): Row };
}

function sameInBoth(name: string, columns: string): Table {
  const insert = `INSERT INTO ${name} (${columns})
    SELECT ${columns} FROM json_populate_recordset(NULL::${name}, $1)`;
  return { name, columns, insert, convert: (row) => row };
}

const records: Table = {
  ...sameInBoth("records", "relay, collection, key, change"),
  columns: "relay, collection, key, value",
  convert({ relay, collection, key, value }) {
    const change: Change = JSON.parse(
      `{"collection":"${collection}","key":${JSON.stringify(key)},"value":${value}}`,
    );
    return recordColumns(Number(relay), change);
  },
  back: {
    columns: "relay, change",
    convert({ relay, change }) {
      const { collection, key, value } = JSON.parse(String(change));
      return { relay, collection, key, value: JSON.stringify(value) };
    },
  },
};

/** Tags and search words are indexed afresh, as for any new event. */
const events: Table = {
  name: "events",
  columns: "seq, relay, seen_at, guest, json",
  insert: INSERT_EVENTS,
  convert: ({ seq, relay, seen_at, guest, json }) =>
    eventColumns(eventRow(JSON.parse(String(json))), {
      seq: Number(seq),
      relay: Number(relay),
      seen_at: Number(seen_at),
      guest: Boolean(guest),
    }),
};

export const TABLES: Table[] = [
  sameInBoth(
    "relays",
    "key, id, schema, label, config, deleted, version, events, bytes, guest_bytes",
  ),
  sameInBoth("hosts", "host, relay"),
  sameInBoth("info_changes", "seq, relay"),
  records,
  events,
  sameInBoth("tombstones", "relay, key, until"),
  sameInBoth("blobs", "relay, hash, size, type, uploaded_at"),
  sameInBoth("blob_uploaders", "relay, hash, pubkey"),
];
