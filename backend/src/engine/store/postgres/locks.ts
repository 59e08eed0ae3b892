/** Advisory locks have numbers, and these begin with "moor" in ASCII. Each lasts a transaction. */
const lock = (number: number) => `SELECT pg_advisory_xact_lock(${0x6d6f6f72}, ${number})`;

export const LOCK_SCHEMA = lock(1);

/**
 * Held by whatever changes a relay's id, hosts or info, and taken before any relay's row. Those
 * then commit one at a time, so a host has one owner and no info change lands behind a cursor.
 */
export const LOCK_DIRECTORY = lock(2);
