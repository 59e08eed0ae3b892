import { createHash } from "node:crypto";
import { clockFrom } from "../../src/nostr/clock.ts";
import { clientFor } from "../support/api-client.ts";
import { newUser } from "../support/engine-keys.ts";
import { TestSocket } from "../support/engine-socket.ts";

function person(name) {
  return newUser(Uint8Array.from(createHash("sha256").update(`stored ${name}`).digest()));
}

/** The people in the stored data. Their keys come from their roles, and guard nothing. */
export const cast = {
  owner: person("owner"),
  debtor: person("debtor"),
  member: person("member"),
  outsider: person("outsider"),
  payer: person("payer"),
  banned: person("banned"),
};

export function apiAs(moorage, { secret, pubkey }) {
  return clientFor(moorage, { secretKey: secret, pubkey });
}

export async function socketAs(moorage, user) {
  const host = "book-club.localhost";
  const options = { headers: { host }, relayUrl: `ws://${host}`, clock: clockFrom(Date.now) };
  const socket = await TestSocket.open(`ws://127.0.0.1:${moorage.enginePort}`, options);
  await socket.auth(user);
  return socket;
}

/** The book club's HTTP address. */
export function clubUrl(moorage) {
  return `http://127.0.0.1:${moorage.enginePort}/r/book-club`;
}

export async function dataOf(request) {
  const { data, error } = await request;
  if (error) throw new Error(error);
  return data;
}
