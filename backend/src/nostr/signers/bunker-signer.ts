import { randomUUID } from "node:crypto";
import type { EventTemplate, NostrEvent } from "nostr-tools/core";
import { NostrConnect } from "nostr-tools/kinds";
import type { Logger } from "pino";
import { isRecord } from "../event.ts";
import { withDeadline } from "../outbound/deadline.ts";
import { exchange } from "../relay-client/exchange.ts";
import { foreignJson, foreignText } from "../relay-client/foreign-text.ts";
import type { RelayClientOptions } from "../relay-client/relay-connection.ts";
import { RelayPool } from "../relay-client/relay-pool.ts";
import { attachSignature } from "./attach-signature.ts";
import { type Cipher, createCipher } from "./cipher.ts";
import { localSigner } from "./local-signer.ts";
import { readPeerKey } from "./read-keys.ts";
import type { Signer } from "./signer.ts";
import type { BunkerAddress } from "./signer-secret.ts";

export interface BunkerOptions extends Omit<RelayClientOptions, "signer"> {
  /** Must outlive restarts: a bunker's secret admits one client key, once. */
  clientKey(): Uint8Array;
  /** What the bunker's owner is asked to allow, such as `sign_event:13`. */
  permissions: string[];
  /** What the bunker shows its owner. */
  name: string;
  timeoutMs: number;
  log: Logger;
}

const IDLE_MS = 30_000;

/** A NIP-46 remote signer. */
export class BunkerSigner implements Signer {
  readonly #client: Signer;
  readonly #cipher: Cipher;
  readonly #pool: RelayPool;
  #session: Promise<string> | undefined;

  constructor(
    private readonly bunker: BunkerAddress,
    private readonly options: BunkerOptions,
  ) {
    const clientKey = options.clientKey();
    this.#client = localSigner(clientKey);
    this.#cipher = createCipher(clientKey, bunker.signerPubkey);
    this.#pool = new RelayPool(bunker.relays, {
      ...options,
      signer: this.#client,
      idleMs: IDLE_MS,
    });
  }

  pubkey(): Promise<string> {
    this.#session ??= this.#connect().catch((error) => this.#forget(error));
    return this.#session;
  }

  async sign(template: EventTemplate): Promise<NostrEvent> {
    const unsigned = { ...template, pubkey: await this.pubkey() };
    const signed = foreignJson(await this.#inSession("sign_event", [JSON.stringify(unsigned)]));
    return attachSignature(unsigned, isRecord(signed) && signed.sig, this.options.verifier);
  }

  encrypt(recipient: string, plaintext: string): Promise<string> {
    return this.#inSession("nip44_encrypt", [recipient, plaintext]);
  }

  close(): void {
    this.#pool.close();
  }

  async #connect(): Promise<string> {
    const { signerPubkey, secret } = this.bunker;
    const { permissions, name, timeoutMs } = this.options;
    const params = [signerPubkey, secret, permissions.join(","), JSON.stringify({ name })];
    // A bunker that knows us already may refuse or ignore its used secret, and serve us anyway.
    await this.#call("connect", params, timeoutMs / 3).catch(() => {});
    const pubkey = readPeerKey(await this.#call("get_public_key", [], timeoutMs));
    if (!pubkey) throw new Error("the bunker did not give a valid key");
    return pubkey;
  }

  /** The bunker may have restarted, so the next request connects afresh. */
  #forget(error: unknown): never {
    this.#session = undefined;
    throw error;
  }

  async #inSession(method: string, params: string[]): Promise<string> {
    await this.pubkey();
    return this.#call(method, params, this.options.timeoutMs).catch((error) => this.#forget(error));
  }

  async #call(method: string, params: string[], timeoutMs: number): Promise<string> {
    const { signerPubkey } = this.bunker;
    const id = randomUUID();
    const request = await this.#client.sign({
      kind: NostrConnect,
      created_at: this.options.clock.seconds(),
      tags: [["p", signerPubkey]],
      content: this.#cipher.encrypt("nip44_v2", JSON.stringify({ id, method, params })),
    });
    const replies = { kinds: [NostrConnect], authors: [signerPubkey], "#p": [request.pubkey] };
    const call = { request, replies, read: (event: NostrEvent) => this.#read(event, id) };
    const outcome = await withDeadline(timeoutMs, (signal) =>
      this.#pool.use(signal, () => exchange(this.#pool, call, signal)),
    );
    if (outcome?.status === "unsent") throw new Error(`the bunker is away: ${outcome.message}`);
    if (outcome?.status !== "answered") throw new Error(`the bunker did not answer ${method}`);
    const { result, error } = outcome.answer;
    if (typeof result === "string" && !error) return result;
    throw new Error(`the bunker refused ${method}: ${foreignText(error)}`);
  }

  #read(event: NostrEvent, id: string): Record<string, unknown> | undefined {
    const reply = foreignJson(this.#cipher.decrypt(event.content) ?? "");
    if (!isRecord(reply) || reply.id !== id) return undefined;
    if (reply.result !== "auth_url") return reply;
    // NIP-46: the real answer follows once the owner has been to this page.
    this.options.log.warn({ url: reply.error }, "the bunker asks for approval at this address");
    return undefined;
  }
}
