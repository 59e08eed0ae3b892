import type { NostrEvent } from "nostr-tools/core";
import { KIND } from "../events/kinds.ts";
import { namesRelay } from "../relays/hosts.ts";
import type { Relay } from "../relays/relay.ts";
import { FilterIndex } from "../sockets/filter-index.ts";
import { inChunks, jsonOf } from "../store/read-hits.ts";
import {
  type PushSubscription,
  parseSubscription,
  SUBSCRIPTIONS_A_MEMBER,
} from "./subscription.ts";

const SUBSCRIPTIONS_A_RELAY = 10_000;
const VALUES_A_RELAY = 500_000;

/** The newest subscriptions that hold here. An import can bring any, so each is checked again. */
export async function loadSubscriptions({ store, state, services }: Relay, pathRouting: boolean) {
  const index = new FilterIndex<PushSubscription>();
  const counts = new Map<string, number>();
  let room = VALUES_A_RELAY;
  const isHere = (url: string) => namesRelay(url, state.config, pathRouting);
  const reading = { now: services.clock.seconds() };
  const hits = await store.query(
    { kinds: [KIND.pushSubscription] },
    SUBSCRIPTIONS_A_RELAY,
    reading,
  );
  for (const chunk of inChunks(hits)) {
    for (const json of await jsonOf(store, chunk)) {
      const event: NostrEvent = JSON.parse(json);
      const subscription = parseSubscription(event, isHere);
      const count = counts.get(event.pubkey) ?? 0;
      if (typeof subscription === "string" || count >= SUBSCRIPTIONS_A_MEMBER) continue;
      if (subscription.weight > room) continue;
      room -= subscription.weight;
      counts.set(event.pubkey, count + 1);
      for (const filter of subscription.filters) index.add(subscription, filter);
    }
  }
  return index;
}
