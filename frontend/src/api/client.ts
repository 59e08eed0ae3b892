import { authHeader, forgetAuthHeader } from "../sign-in/auth-header.ts";
import { offline, readEnvelope, readFailure } from "./envelope.ts";
import { sendFile } from "./send-file.ts";

export type Query = Record<string, string | number | null | undefined>;

export interface Page<Data> {
  data: Data;
  next_cursor: string | null;
}

function withQuery(path: string, query: Query = {}): string {
  const search = new URLSearchParams();
  for (const [name, value] of Object.entries(query)) {
    if (value !== undefined && value !== null && value !== "") search.set(name, String(value));
  }
  return search.size > 0 ? `${path}?${search}` : path;
}

function send(method: string, path: string, body?: unknown, authorization?: string) {
  const headers = new Headers();
  if (authorization) headers.set("Authorization", authorization);
  if (body !== undefined) headers.set("Content-Type", "application/json");
  return fetch(path, { method, headers, body: JSON.stringify(body) }).catch(() => {
    throw offline();
  });
}

/** An operator may allow a header less than our ten minutes, so a 401 earns one new signature. */
async function signed(attempt: (authorization: string) => Promise<Response>): Promise<Response> {
  const header = await authHeader();
  const response = await attempt(header);
  if (response.status !== 401) return response;
  forgetAuthHeader(header);
  return attempt(await authHeader());
}

function sendSigned(method: string, path: string, body?: unknown): Promise<Response> {
  return signed((authorization) => send(method, path, body, authorization));
}

async function dataOf<Data>(response: Promise<Response>): Promise<Data> {
  return (await readEnvelope<Data>(await response)).data;
}

async function page<Data>(path: string, query?: Query): Promise<Page<Data>> {
  const envelope = await readEnvelope<Data>(await sendSigned("GET", withQuery(path, query)));
  return { data: envelope.data, next_cursor: envelope.next_cursor ?? null };
}

async function all<Item>(path: string, query?: Query): Promise<Item[]> {
  const items: Item[] = [];
  let cursor: string | null = null;
  do {
    const next: Page<Item[]> = await page(path, { ...query, limit: 1000, cursor });
    items.push(...next.data);
    cursor = next.next_cursor;
  } while (cursor !== null);
  return items;
}

async function stream(path: string): Promise<ReadableStream<Uint8Array>> {
  const response = await sendSigned("GET", path);
  if (!response.ok || !response.body) throw await readFailure(response);
  return response.body;
}

/** Each call gives the envelope's `data`, or throws an ApiError. */
export const api = {
  get: <Data>(path: string, query?: Query) =>
    dataOf<Data>(sendSigned("GET", withQuery(path, query))),
  post: <Data = null>(path: string, body?: unknown) => dataOf<Data>(sendSigned("POST", path, body)),
  put: <Data>(path: string, body: unknown) => dataOf<Data>(sendSigned("PUT", path, body)),
  delete: (path: string) => dataOf<null>(sendSigned("DELETE", path)),
  getPublic: <Data>(path: string) => dataOf<Data>(send("GET", path)),
  postPublic: <Data = null>(path: string, body: unknown) => dataOf<Data>(send("POST", path, body)),
  /** For a key that is not signed in yet. */
  callAs: <Data>(authorization: string, method: string, path: string) =>
    dataOf<Data>(send(method, path, undefined, authorization)),
  upload: <Data>(path: string, file: Blob, onProgress: (fraction: number) => void) =>
    dataOf<Data>(signed((authorization) => sendFile(path, file, authorization, onProgress))),
  page,
  all,
  stream,
};
