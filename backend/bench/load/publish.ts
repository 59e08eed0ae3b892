import type { NostrEvent } from "nostr-tools/core";
import type { Key } from "../data/keys.ts";
import { message } from "./frames.ts";
import type { RelaySocket } from "./socket.ts";

export function eventFrames(events: NostrEvent[]): Buffer[] {
  return events.map((event) => message("EVENT", event));
}

/** Keeps that many events unanswered, and fails unless each is accepted as new. */
export async function publish(socket: RelaySocket, frames: Buffer[], inFlight = 64) {
  if (frames.length === 0) return;
  let answered = 0;
  socket.send(Buffer.concat(frames.slice(0, inFlight)));
  await socket.until((kind, read) => {
    if (kind !== "OK") return false;
    if (!read().endsWith(',true,""]')) throw new Error(`${socket.url} said ${read()}`);
    const next = frames[answered + inFlight];
    if (next) socket.send(next);
    return ++answered === frames.length;
  });
}

/** NIP-42. */
export async function authenticate(socket: RelaySocket, keys: Key[]) {
  if (keys.length === 0) return;
  if (!socket.challenge) await socket.until((kind) => kind === "AUTH");
  const tags = [
    ["relay", socket.url.href],
    ["challenge", socket.challenge ?? ""],
  ];
  const frames = keys.map((key) => message("AUTH", key.sign({ kind: 22242, tags })));
  await publish(socket, frames);
}
