import type { NostrEvent } from "nostr-tools/core";
import { joinRateRefusal } from "../access/join-rates.ts";
import { cheapRefusal, isFromStranger, type Write } from "../access/write-policies.ts";
import { Refusal } from "../refusal.ts";
import { type Answer, acceptEvent } from "./accept-event.ts";
import type { Client } from "./client.ts";

function rateRefusal({ rules, visit }: Client, write: Write): string | undefined {
  const refusal = joinRateRefusal(rules.rates, visit.address, write);
  if (refusal) return refusal;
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
