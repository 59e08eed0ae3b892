import { wordsOf } from "../../events/search-words.ts";
import { tagKeys } from "../../events/tags.ts";
import type { EventRow } from "../event-row.ts";
import { prefixOf, searchTerm } from "../indexes.ts";

/** An event's row by column name, with its `words`. */
export function eventColumns(
  row: EventRow,
  place: { seq: number; relay: number; seen_at: number; guest: boolean },
) {
  const { event, size, address, audience, json } = row;
  const { id, pubkey, kind, created_at } = event;
  return {
    ...place,
    id,
    pubkey,
    kind,
    created_at,
    size,
    address,
    audience,
    json,
    prefix: prefixOf(id),
    author: prefixOf(pubkey),
    expires_at: row.expiresAt,
    group_id: row.group,
    tags: [...tagKeys(event)],
    words: wordsOf(event).map((word) => searchTerm(place.relay, word)),
  };
}

export type EventColumns = ReturnType<typeof eventColumns>;

const COLUMNS = `seq, prefix, author, created_at, seen_at, expires_at, relay, kind, size, guest,
  id, pubkey, address, group_id, audience, tags, json`;

/** Takes the JSON of a list of `EventColumns`. */
export const INSERT_EVENTS = `
  WITH given AS (
    SELECT * FROM json_to_recordset($1) AS given (
      seq bigint, prefix bigint, author bigint, created_at bigint, seen_at bigint,
      expires_at bigint, relay integer, kind integer, size integer, guest boolean, id text,
      pubkey text, address text, group_id text, audience text, tags text[], json text, words text[])
  ), tagged AS (
    INSERT INTO tags (created_at, prefix, seq, relay, kind, tag)
    SELECT created_at, prefix, seq, relay, kind, unnest(tags) FROM given
  ), indexed AS (
    INSERT INTO search (seq, words) SELECT seq, words FROM given WHERE words <> '{}'
  )
  INSERT INTO events (${COLUMNS}) SELECT ${COLUMNS} FROM given`;

/** Takes a list of seqs. Tags are looked up one by one, so that no plan can scan them. */
export const DELETE_EVENTS = `
  WITH gone AS (
    DELETE FROM events WHERE seq = ANY ($1) RETURNING relay, tags, created_at, prefix, seq
  ), unindexed AS (
    DELETE FROM search WHERE seq = ANY ($1)
  )
  DELETE FROM tags WHERE ctid = ANY (ARRAY(
    SELECT (
      SELECT ctid FROM tags t WHERE t.relay = gone.relay AND t.tag = key
        AND t.created_at = gone.created_at AND t.prefix = gone.prefix AND t.seq = gone.seq)
    FROM gone, unnest(gone.tags) key))`;
