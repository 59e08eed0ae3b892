import { isDeepStrictEqual } from "node:util";
import { LIMITS } from "../limits.ts";
import type { Client } from "./client.ts";
import { answerNegentropy } from "./negentropy.ts";
import { admitRequest } from "./requests.ts";

function fail(client: Client, id: string, reason: string, ...details: unknown[]) {
  client.syncs.delete(id);
  client.refuse("NEG-ERR", id, reason, ...details);
}

/** NIP-77's NEG-MSG. */
export function continueSync(client: Client, id: string, message: unknown) {
  const sync = client.syncs.get(id);
  if (!sync) return fail(client, id, "closed: there is no sync with that id");
  if (!isDeepStrictEqual(sync.view, client.view)) {
    return fail(client, id, "closed: what you may read has changed; start again");
  }
  const bytes = typeof message === "string" ? Buffer.from(message, "hex") : undefined;
  if (typeof message !== "string" || !bytes || bytes.length * 2 !== message.length) {
    return fail(client, id, "invalid: the message must be hex");
  }
  try {
    client.send("NEG-MSG", id, answerNegentropy(sync.items, bytes).toString("hex"));
  } catch (error) {
    fail(client, id, `invalid: ${error instanceof Error ? error.message : error}`);
  }
}

/** NIP-77's NEG-OPEN. A filter's `limit` bounds the set only where the client gave one. */
export async function openSync(client: Client, id: string, input: unknown, message: unknown) {
  client.syncs.delete(id);
  const filters = admitRequest(client, id, [input]);
  if (typeof filters === "string") return fail(client, id, filters);
  if (client.syncs.size >= LIMITS.subscriptions) {
    return fail(client, id, `blocked: a connection has at most ${LIMITS.subscriptions} syncs`);
  }
  let room: number = LIMITS.negentropyEvents;
  for (const { items } of client.syncs.values()) room -= items.timestamps.length;

  const { relay, view } = client;
  const [{ selector = {}, askedLimit = Infinity } = {}] = filters;
  const reading = { view, now: relay.services.clock.seconds() };
  const items = await relay.store.listIds(selector, Math.min(askedLimit, room + 1), reading);
  if (items.timestamps.length > room) {
    return fail(client, id, `blocked: syncs cover at most ${LIMITS.negentropyEvents} events`, room);
  }
  client.syncs.set(id, { items, view });
  continueSync(client, id, message);
}
