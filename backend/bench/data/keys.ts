import { randomBytes } from "node:crypto";
import { createRequire } from "node:module";
import type { EventTemplate, NostrEvent } from "nostr-tools/core";
import { hashEvent } from "../../src/nostr/event.ts";
import { encodeAuthHeader, HTTP_AUTH_KIND } from "../../src/nostr/http-auth.ts";

interface Schnorr {
  publicKeyCreate(secret: Buffer): Buffer;
  sign(message: Buffer, secret: Buffer, auxiliary: null): Buffer;
}

// A million signatures take a minute here, and half an hour in JavaScript.
const schnorr: Schnorr = createRequire(import.meta.url)("bcrypto/lib/native/schnorr-libsecp256k1");

export function nowSeconds(): number {
  return Math.floor(Date.now() / 1000);
}

export function randomHex(bytes: number): string {
  return randomBytes(bytes).toString("hex");
}

export class Key {
  readonly #secret = randomBytes(32);
  readonly pubkey = schnorr.publicKeyCreate(this.#secret).toString("hex");

  sign(fields: Partial<EventTemplate>): NostrEvent {
    const { kind = 1, created_at = nowSeconds(), tags = [], content = "" } = fields;
    const event = { pubkey: this.pubkey, created_at, kind, tags, content };
    const id = hashEvent(event);
    const sig = schnorr.sign(Buffer.from(id, "hex"), this.#secret, null).toString("hex");
    return { id, ...event, sig };
  }

  /** A NIP-98 header. */
  authorise(url: string, method = "GET"): string {
    const tags = [
      ["u", url],
      ["method", method],
    ];
    return encodeAuthHeader(this.sign({ kind: HTTP_AUTH_KIND, tags }));
  }
}
