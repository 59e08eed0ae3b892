import { KIND } from "../events/kinds.ts";
import type { Feature } from "../feature.ts";
import type { FeatureParts } from "../features.ts";
import type { Relay } from "../relays/relay.ts";
import { Pusher } from "./pusher.ts";
import { SubscriptionPolicy } from "./subscription-policy.ts";

/** Calls a member's callback for each new event that their subscription (kind 30390) matches. */
export function push({ options }: FeatureParts): Feature {
  const { pathRouting, diallers, log } = options;
  const stop = new AbortController();
  const services = { dialler: diallers.users, pathRouting, stopping: stop.signal };
  const policy = new SubscriptionPolicy(diallers.users);
  const pushers = new WeakMap<Relay, Pusher>();
  return {
    policies: [
      (write) => (write.event.kind === KIND.pushSubscription ? policy.refusal(write) : undefined),
    ],
    onAccepted(relay, event) {
      if (!relay.state.config.push.enabled) return;
      const pusher = pushers.get(relay) ?? new Pusher(relay, services);
      pushers.set(relay, pusher);
      const isSubscription = event.kind === KIND.pushSubscription;
      if (isSubscription) policy.stored(relay, event);
      const work = isSubscription ? pusher.subscriptionAdded(event.id) : pusher.offer(event);
      work.catch((err) => log.warn({ err, relay: relay.id }, "could not look for pushes"));
    },
    describe(document, { relay }) {
      // The proposal's name, by which zooid announces it too.
      if (relay.state.config.push.enabled) document.supported_nips.push("9a");
    },
    close: async () => stop.abort(),
  };
}
