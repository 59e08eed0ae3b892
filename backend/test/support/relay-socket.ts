import { onTestFinished } from "vitest";
import { clockFrom } from "../../src/nostr/clock.ts";
import { TestSocket } from "./engine-socket.ts";

/** A socket to the relay at `host` on a running engine's port, authenticated as each of `users`. */
export async function connectRelay(port, host, ...users) {
  const options = { headers: { host }, relayUrl: `ws://${host}`, clock: clockFrom(Date.now) };
  const socket = await TestSocket.open(`ws://127.0.0.1:${port}`, options);
  onTestFinished(() => socket.close());
  for (const user of users) await socket.auth(user);
  return socket;
}
