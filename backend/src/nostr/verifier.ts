import { createRequire } from "node:module";
import type { NostrEvent } from "nostr-tools/core";
import { hashEvent } from "./event.ts";

export interface Verifier {
  /** `wasm` is about six times slower, which the caller should say in its log. */
  kind: "native" | "wasm";
  /** Whether the id is the event's hash and the signature is the author's. Blocks the thread. */
  verify(event: NostrEvent): boolean;
}

interface Schnorr {
  verify(message: Buffer, signature: Buffer, pubkey: Buffer): boolean;
}

const bytes = (hex: string) => Buffer.from(hex, "hex");

/** libsecp256k1, from the optional `bcrypto` package. Throws where that did not build. */
export function nativeVerifier(): Verifier {
  const schnorr: Schnorr = createRequire(import.meta.url)(
    "bcrypto/lib/native/schnorr-libsecp256k1",
  );
  return {
    kind: "native",
    verify(event) {
      const { id, sig, pubkey } = event;
      return hashEvent(event) === id && schnorr.verify(bytes(id), bytes(sig), bytes(pubkey));
    },
  };
}

export async function wasmVerifier(): Promise<Verifier> {
  const { initNostrWasm } = await import("nostr-wasm");
  const wasm = await initNostrWasm();
  return {
    kind: "wasm",
    verify(event) {
      try {
        wasm.verifyEvent(event);
        return true;
      } catch {
        return false;
      }
    },
  };
}

export async function loadVerifier(): Promise<Verifier> {
  try {
    return nativeVerifier();
  } catch {
    return wasmVerifier();
  }
}
