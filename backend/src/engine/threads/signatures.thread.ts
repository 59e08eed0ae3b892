import type { EventTemplate, NostrEvent } from "nostr-tools/core";
import { finalizeEvent, generateSecretKey, getPublicKey } from "nostr-tools/pure";
import { loadVerifier } from "../../nostr/verifier.ts";
import { serve } from "./thread.ts";

const verifier = await loadVerifier();

// The first use builds the curve's tables, which a new relay should not have to wait for.
getPublicKey(generateSecretKey());

const api = {
  kind: () => verifier.kind,
  verify: (events: NostrEvent[]) => events.map((event) => verifier.verify(event)),
  publicKey: (secret: string) => getPublicKey(Buffer.from(secret, "hex")),
  sign: (secret: string, templates: EventTemplate[]): NostrEvent[] =>
    templates.map((template) => finalizeEvent(template, Buffer.from(secret, "hex"))),
};

export type SignaturesApi = typeof api;

serve(api);
