import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { WebSocket } from "ws";
import { Key, randomHex } from "../../bench/data/keys.ts";
import type { Random } from "../../bench/data/random.ts";
import { message } from "../../bench/load/frames.ts";
import { HttpConnection } from "../../bench/load/http.ts";
import { authenticate, eventFrames, publish } from "../../bench/load/publish.ts";
import { requestFor, subscribe } from "../../bench/load/query.ts";
import type { Rig } from "../rig/rig.ts";
import { withSocket } from "./events.ts";

const EPHEMERAL_KIND = 20_001;
const FILLER = "x".repeat(50_000);

/** A stranger connects, goes some way into a session, and vanishes without a goodbye. */
export async function visitRelay(rig: Rig, random: Random): Promise<void> {
  const depth = random.below(4);
  await withSocket(rig, async (socket) => {
    if (depth >= 1) await authenticate(socket, [new Key()]);
    if (depth >= 2) await subscribe(socket, { kinds: [1], "#p": [randomHex(32)] });
    if (depth < 3) return;
    socket.send(requestFor({ search: randomHex(4), authors: [randomHex(32)] }));
    socket.send(message("NEG-OPEN", "sync", { kinds: [1] }, "61"));
  });
}

export async function visitApi({ url, community }: Rig): Promise<void> {
  const connection = new HttpConnection(Number(new URL(url).port));
  const path = `/domains/check?domain=${new URL(community.url).hostname}`;
  await connection.drain({ path, headers: {} }).finally(() => connection.close());
}

/** Subscribes to what `broadcast` sends, and never reads again. */
export async function stalledReader({ community }: Rig): Promise<WebSocket> {
  const { host, port } = new URL(community.url);
  const socket = new WebSocket(`ws://127.0.0.1:${port}`, { headers: { host } });
  await once(socket, "open");
  socket.on("error", () => {});
  socket.send(JSON.stringify(["REQ", "all", { kinds: [EPHEMERAL_KIND] }]));
  socket.pause();
  return socket;
}

/** Sends a megabyte of events that are delivered and not stored. */
export function broadcast(rig: Rig): Promise<void> {
  return withSocket(rig, async (socket) => {
    for (let sent = 0; sent < 1_000_000; sent += FILLER.length) {
      const event = rig.admin.key.sign({ kind: EPHEMERAL_KIND, content: randomHex(4) + FILLER });
      await publish(socket, eventFrames([event]));
      await sleep(5);
    }
  });
}
