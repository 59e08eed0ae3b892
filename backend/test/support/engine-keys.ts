import { finalizeEvent, generateSecretKey } from "nostr-tools/pure";
import { initNostrWasm } from "nostr-wasm";
import { authTemplate, encodeAuthHeader } from "../../src/nostr/http-auth.ts";

const wasm = await initNostrWasm();

export const nowSeconds = () => Math.floor(Date.now() / 1000);

let serial = 0;

/** A key pair. `sign({})` makes a new note each time; give any fields of an event to change it. */
export function newUser(secret = generateSecretKey()) {
  const pubkey = Buffer.from(wasm.getPublicKey(secret)).toString("hex");
  const sign = (fields = {}) => {
    const event = {
      kind: 1,
      created_at: nowSeconds(),
      tags: [],
      content: `n${++serial}`,
      ...fields,
    };
    // WebAssembly is ten times as fast, but has little memory.
    if (JSON.stringify(event).length > 50_000) {
      // Through JSON, which drops the mark that nostr-tools leaves on an event that it trusts.
      return JSON.parse(JSON.stringify(finalizeEvent(event, secret)));
    }
    wasm.finalizeEvent(event, secret);
    return event;
  };
  return {
    secret,
    secretHex: Buffer.from(secret).toString("hex"),
    pubkey,
    sign,
    /** A NIP-98 header for `{url, method, body?}`. */
    authorise: (request, now = nowSeconds()) => encodeAuthHeader(sign(authTemplate(request, now))),
  };
}
