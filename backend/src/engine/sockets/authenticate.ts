import type { NostrEvent } from "nostr-tools/core";
import { tagValue } from "../../nostr/event.ts";
import { KIND } from "../events/kinds.ts";
import { LIMITS } from "../limits.ts";
import type { Client } from "./client.ts";

const WINDOW_SECONDS = 10 * 60;

function authProblem(client: Client, event: NostrEvent): string | undefined {
  if (event.kind !== KIND.auth) return `an AUTH event must be of kind ${KIND.auth}`;
  if (tagValue(event, "challenge") !== client.challenge) return "the challenge does not match";
  if (!client.visit.namesRelay(tagValue(event, "relay") ?? "")) {
    return "the relay tag does not name this relay";
  }
  if (Math.abs(event.created_at - client.relay.services.clock.seconds()) > WINDOW_SECONDS) {
    return `an AUTH event must be made within ${WINDOW_SECONDS / 60} minutes of now`;
  }
  if (client.keys.length >= LIMITS.keysPerConnection && !client.keys.includes(event.pubkey)) {
    return `a connection authenticates at most ${LIMITS.keysPerConnection} keys`;
  }
  return undefined;
}

/** NIP-42. A stranger's AUTH succeeds too, since joining comes after it. */
export async function authenticate(client: Client, event: NostrEvent): Promise<void> {
  const problem = authProblem(client, event);
  if (problem) return client.send("OK", event.id, false, `invalid: ${problem}`);
  if (!(await client.relay.services.signatures.verify(event))) {
    return client.send("OK", event.id, false, "invalid: the id or the signature is wrong");
  }
  client.send("OK", event.id, true, "");
  client.addKey(event.pubkey);
  await client.relay.services.admission.greet(client.relay, event.pubkey);
}
