import type { NostrEvent } from "nostr-tools/core";
import { cheapRefusal, isFromStranger, type Write } from "../access/write-policies.ts";
import { KIND } from "../events/kinds.ts";
import { hasTag } from "../events/tags.ts";
import { isMember } from "../members/roster.ts";
import { Refusal } from "../refusal.ts";
import { type Answer, acceptEvent } from "./accept-event.ts";
import type { Client } from "./client.ts";

function isGuess({ event, state }: Write): boolean {
  if (event.kind === KIND.joinGroup) return hasTag(event, "code");
  return event.kind === KIND.joinRelay && !isMember(state, event.pubkey);
}

function rateRefusal({ rules, visit }: Client, write: Write): string | undefined {
  if (isGuess(write) && !rules.rates.allows("guesses", visit.address)) {
    return "rate-limited: too many attempts to join; wait a minute";
  }
  // Strangers have a bucket of their own, so that they cannot use up the members'.
  const bucket = `${write.relay.key}:${isFromStranger(write)}`;
  return rules.rates.allows("writes", bucket) ? undefined : "rate-limited: this relay is too busy";
}

/** The one write path: cheap refusals, the signature, the policies, then the commit. */
async function answerEvent(client: Client, event: NostrEvent): Promise<Answer> {
  const { relay, keys } = client;
  const { clock, signatures } = relay.services;
  const { namesRelay } = client.visit;
  const write: Write = { event, relay, state: relay.state, keys, now: clock.seconds(), namesRelay };
  const early = cheapRefusal(write) ?? rateRefusal(client, write);
  if (early) return [false, early];
  if (!(await signatures.verify(event)))
    return [false, "invalid: the id or the signature is wrong"];

  if (write.state !== relay.state) {
    write.state = relay.state;
    const late = cheapRefusal(write);
    if (late) return [false, late];
  }
  for (const policy of client.rules.policies) {
    const verdict = policy(write);
    const refusal = verdict instanceof Promise ? await verdict : verdict;
    if (refusal) return [false, refusal];
  }
  return acceptEvent(write);
}

export async function publish(client: Client, event: NostrEvent): Promise<void> {
  const [accepted, message] = await answerEvent(client, event).catch(
    (error): Answer => [false, error instanceof Refusal ? error.message : client.explain(error)],
  );
  client.relay.services.metrics.answered(accepted, message);
  client.send("OK", event.id, accepted, message);
}
