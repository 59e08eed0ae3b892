import type { EventTemplate, NostrEvent } from "nostr-tools/core";
import { finalizeEvent } from "nostr-tools/pure";
import { initNostrWasm } from "nostr-wasm";
import { loadVerifier } from "../../nostr/verifier.ts";
import { serve } from "./thread.ts";

/** WebAssembly signs ten times as fast, but its memory is too small for a long member list. */
const WASM_MAX_LENGTH = 50_000;

const [verifier, wasm] = await Promise.all([loadVerifier(), initNostrWasm()]);

function sign(template: EventTemplate, secret: Buffer): NostrEvent {
  if (JSON.stringify(template).length > WASM_MAX_LENGTH) return finalizeEvent(template, secret);
  const event = { ...template, id: "", pubkey: "", sig: "" };
  wasm.finalizeEvent(event, secret);
  return event;
}

const api = {
  kind: () => verifier.kind,
  verify: (events: NostrEvent[]) => events.map((event) => verifier.verify(event)),
  publicKey: (secret: string) =>
    Buffer.from(wasm.getPublicKey(Buffer.from(secret, "hex"))).toString("hex"),
  sign: (secret: string, templates: EventTemplate[]) =>
    templates.map((template) => sign(template, Buffer.from(secret, "hex"))),
};

export type SignaturesApi = typeof api;

serve(api);
