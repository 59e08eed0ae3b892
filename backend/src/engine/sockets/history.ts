import { setImmediate } from "node:timers/promises";
import { canSee } from "../access/read-rule.ts";
import { factsOf } from "../events/facts.ts";
import { KIND } from "../events/kinds.ts";
import { serialise, withoutSignature } from "../events/serialise.ts";
import { issueInvite } from "../members/invites.ts";
import { inChunks, jsonOf } from "../store/read-hits.ts";
import type { Client } from "./client.ts";
import type { Filter } from "./filter.ts";
import type { Subscription } from "./subscription.ts";

/** How many queries one connection runs before the other connections get a turn. */
const QUERIES_A_TURN = 8;

/** Sends what one filter finds that no earlier filter sent. Says whether there is more. */
async function sendMatches(subscription: Subscription, filter: Filter, sent: Set<number>) {
  const { client } = subscription;
  const { relay, outbox, view } = client;
  const now = relay.services.clock.seconds();
  const stopTimer = relay.services.metrics.querySeconds.startTimer();
  const hits = await relay.store.query(filter.selector, filter.limit + 1, { view, now });
  stopTimer();
  const unsent = hits.slice(0, filter.limit).filter((hit) => !sent.has(hit.seq));
  for (const chunk of inChunks(unsent)) {
    while (outbox.isBackedUp) await outbox.drained();
    const events = await jsonOf(relay.store, chunk);
    if (!subscription.isOpen) break;
    const latest = client.view;
    for (const json of events) {
      // The reader's rights may have changed while it was slow.
      if (latest !== view && !canSee(latest, factsOf(JSON.parse(json)))) continue;
      subscription.sendEvent(latest.withSignatures ? json : withoutSignature(json));
    }
    for (const hit of chunk) sent.add(hit.seq);
  }
  return hits.length > filter.limit;
}

async function sendInvite(subscription: Subscription) {
  const { relay, keys } = subscription.client;
  const invite = await issueInvite(relay, keys);
  if (invite && subscription.isOpen) subscription.sendEvent(serialise(invite));
}

async function sendHistory(subscription: Subscription, turn: { queries: number }) {
  const filters = subscription.filters.filter((filter) => filter.limit > 0);
  if (filters.some(({ selector }) => selector.kinds?.includes(KIND.invite))) {
    await sendInvite(subscription);
  }
  const sent = new Set<number>();
  let hasMore = false;
  for (const filter of filters) {
    if (++turn.queries % QUERIES_A_TURN === 0) await setImmediate();
    if (!subscription.isOpen) return;
    hasMore = (await sendMatches(subscription, filter, sent)) || hasMore;
  }
  const isComplete = filters.length === subscription.filters.length;
  subscription.goLive(sent, hasMore ? "more" : isComplete ? "finish" : undefined);
}

/** Works through a connection's backlog, one subscription at a time so that memory stays bounded. */
export async function sendBacklog(client: Client): Promise<void> {
  if (client.isSendingHistory) return;
  client.isSendingHistory = true;
  const turn = { queries: 0 };
  for (const subscription of client.backlog) {
    client.backlog.delete(subscription);
    await sendHistory(subscription, turn).catch((error) => subscription.end(client.explain(error)));
  }
  client.isSendingHistory = false;
}
