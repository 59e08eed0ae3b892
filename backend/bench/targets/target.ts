import type { Community } from "../data/community.ts";
import { type Key, nowSeconds } from "../data/keys.ts";
import { authenticate, eventFrames, publish } from "../load/publish.ts";
import { RelaySocket } from "../load/socket.ts";
import type { Product } from "./product.ts";

export const OPEN_TO_ALL = { policy: { public_read: true, public_write: true } };

/** A relay under load, or several that share it. */
export interface Target {
  name: string;
  pid: number | undefined;
  urls: URL[];
  needsAuth: boolean;
  /** Unanswered events on each socket during ingest, if not the usual number. */
  inFlight?: number;
}

/** The socket of that number, which acts for those keys. */
export async function connect(target: Target, number: number, keys: Key[]): Promise<RelaySocket> {
  const url = target.urls[number % target.urls.length];
  if (!url) throw new Error(`${target.name} has no relay`);
  const socket = await RelaySocket.open(url);
  if (target.needsAuth) await authenticate(socket, keys);
  return socket;
}

export async function openRelays(name: string, product: Product, count = 1): Promise<Target> {
  const urls: URL[] = [];
  while (urls.length < count) urls.push(await product.createRelay(OPEN_TO_ALL));
  return { name, pid: product.pid, urls, needsAuth: false };
}

/**
 * A members-only relay where each topic is a private group of all the authors. One more group is
 * closed to them, so that the read rule has something to withhold.
 */
export async function membersRelay(name: string, product: Product, community: Community) {
  const { admin, pid } = product;
  const pubkeys = community.authors.map((author) => author.pubkey);
  const roles = { admin: { pubkeys: [admin.pubkey], can_manage: true }, member: { pubkeys } };
  const url = await product.createRelay({ groups: { enabled: true }, roles });
  const target: Target = { name, pid, urls: [url], needsAuth: true };

  const flags = [["private"], ["restricted"], ["closed"]];
  const people = pubkeys.map((pubkey) => ["p", pubkey]);
  const create = (group: string) => admin.sign({ kind: 9007, tags: [["h", group], ...flags] });
  // Dated after the groups, or the relay would add thousands of notices that no other target has.
  const fill = (group: string) =>
    admin.sign({ kind: 9000, created_at: nowSeconds() + 60, tags: [["h", group], ...people] });
  const commands = [...[...community.topics, "staff"].map(create), ...community.topics.map(fill)];
  const socket = await connect(target, 0, [admin]);
  await publish(socket, eventFrames(commands));
  socket.close();
  return target;
}
