import type { Filter } from "nostr-tools/filter";
import { message } from "./frames.ts";
import type { RelaySocket } from "./socket.ts";

const CLOSE = message("CLOSE", "q");

/** A filter, and how many events the relay must send for it. */
export interface Query {
  request: Buffer;
  rows: number;
}

export function requestFor(filter: Filter): Buffer {
  return message("REQ", "q", filter);
}

/** Gives the history, unparsed, and leaves the subscription open. */
export async function subscribe(socket: RelaySocket, filter: Filter): Promise<string[]> {
  const messages: string[] = [];
  socket.send(requestFor(filter));
  await socket.until((kind, read) => {
    if (kind === "EVENT") messages.push(read());
    return kind === "EOSE";
  });
  return messages;
}

/** The same text for the same events, whatever their order and that of their fields. */
export function describeRows(messages: string[]): string {
  const rows = messages.map((text) => {
    const { id, pubkey, created_at, kind, tags, content, sig } = JSON.parse(text)[2];
    return JSON.stringify([id, pubkey, created_at, kind, tags, content, sig]);
  });
  return rows.sort().join("\n");
}

export async function fetchRows(socket: RelaySocket, filter: Filter): Promise<string[]> {
  const messages = await subscribe(socket, filter);
  socket.send(CLOSE);
  return messages;
}

/** Runs the queries that `next` gives, each once the one before has been answered. */
export async function queryInTurn(socket: RelaySocket, next: () => Query | undefined) {
  let query = next();
  if (!query) return;
  let rows = 0;
  socket.send(query.request);
  await socket.until((kind) => {
    if (kind === "EVENT") rows += 1;
    if (kind !== "EOSE") return false;
    if (rows !== query?.rows) throw new Error(`${socket.url} sent ${rows} of ${query?.rows} rows`);
    rows = 0;
    query = next();
    socket.send(CLOSE);
    if (query) socket.send(query.request);
    return !query;
  });
}
