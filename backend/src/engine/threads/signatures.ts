import { join } from "node:path";
import type { EventTemplate, NostrEvent } from "nostr-tools/core";
import type { Logger } from "pino";
import { Batcher } from "./batcher.ts";
import type { SignaturesApi } from "./signatures.thread.ts";
import { Thread } from "./thread.ts";

/** One relay's many lists must not hold up the checks of every other. */
const SIGNATURES_A_TURN = 8;

/** Curve arithmetic, kept off the socket loop. */
export interface Signatures {
  /** Answers come in the order of the questions. */
  verify(event: NostrEvent): Promise<boolean>;
  publicKey(secret: string): Promise<string>;
  sign(secret: string, templates: EventTemplate[]): Promise<NostrEvent[]>;
  close(): Promise<void>;
}

export async function startSignatures(threadsDir: string, log: Logger): Promise<Signatures> {
  const thread = new Thread<SignaturesApi>(join(threadsDir, "signatures.js"), undefined, log);
  if ((await thread.call("kind")) === "wasm") {
    log.warn("bcrypto is not built, so signatures are checked in WebAssembly, six times slower");
  }
  const checks = new Batcher((events: NostrEvent[]) => thread.call("verify", events), {
    size: 64,
    depth: 4,
  });
  return {
    verify: (event) => checks.add(event),
    publicKey: (secret) => thread.call("publicKey", secret),
    async sign(secret, templates) {
      const signed: NostrEvent[] = [];
      for (let at = 0; at < templates.length; at += SIGNATURES_A_TURN) {
        signed.push(
          ...(await thread.call("sign", secret, templates.slice(at, at + SIGNATURES_A_TURN))),
        );
      }
      return signed;
    },
    close: () => checks.drain().then(() => thread.close()),
  };
}
