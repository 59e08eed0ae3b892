import type { NostrEvent } from "nostr-tools/core";
import { NWCWalletInfo, NWCWalletRequest, NWCWalletResponse } from "nostr-tools/kinds";
import { tagValue } from "../event.ts";
import { unlessAborted, withDeadline, within } from "../outbound/deadline.ts";
import { exchange } from "../relay-client/exchange.ts";
import { type PoolOptions, RelayPool } from "../relay-client/relay-pool.ts";
import { type Cipher, createCipher, type Encryption } from "../signers/cipher.ts";
import { localSigner } from "../signers/local-signer.ts";
import type { Signer } from "../signers/signer.ts";
import type { NwcConnection } from "./nwc-url.ts";
import { type Failure, type Outcome, unknown } from "./outcome.ts";
import { type Result, readReply } from "./read-reply.ts";

export interface WalletRequest {
  method: string;
  params: Record<string, unknown>;
  timeoutMs: number;
}

/** Leaves room for a wallet whose clock runs ahead of ours. */
const MIN_LIFETIME_SECONDS = 60;

function unsent(reason: string): Failure {
  return { status: "unsent", message: `The wallet could not be reached: ${reason}.` };
}

/** NIP-47: without an `encryption` tag a wallet speaks only NIP-04. */
function preferredEncryption(info: NostrEvent | undefined): Encryption {
  const offered = (info && tagValue(info, "encryption")) ?? "";
  return offered.split(/\s+/).includes("nip44_v2") ? "nip44_v2" : "nip04";
}

/** What is kept while a wallet is busy: its sockets, its keys and the encryption it speaks. */
export class WalletSession {
  readonly #pool: RelayPool;
  readonly #signer: Signer;
  readonly #cipher: Cipher;
  #encryption: Encryption | undefined;

  constructor(
    private readonly connection: NwcConnection,
    private readonly options: PoolOptions,
  ) {
    this.#signer = localSigner(connection.secretKey());
    this.#cipher = createCipher(connection.secretKey(), connection.walletPubkey);
    this.#pool = new RelayPool(connection.relays, { ...options, signer: this.#signer });
  }

  request(request: WalletRequest): Promise<Outcome<Result>> {
    return withDeadline(request.timeoutMs, async (signal) => {
      const outcome = await this.#pool.use(signal, () => this.#negotiate(request, signal));
      return outcome ?? unsent("too many requests were waiting for it");
    });
  }

  /** The methods in the wallet's info event, for one that does not answer `get_info`. */
  async advertisedMethods(): Promise<string[] | undefined> {
    const info = await withDeadline(this.options.timeoutMs, (signal) =>
      this.#pool.use(signal, () => this.#info()),
    );
    return info?.content.split(/[\s,]+/);
  }

  close(): void {
    this.#pool.close();
  }

  /** The info event from whichever relay has it first. */
  #info(): Promise<NostrEvent | undefined> {
    const filter = { kinds: [NWCWalletInfo], authors: [this.connection.walletPubkey], limit: 1 };
    const timeoutMs = this.options.timeoutMs / 3;
    const found = new Promise<NostrEvent | undefined>((resolve) => {
      const queries = this.#pool.urls.map(async (url) => {
        const relay = await this.#pool.connect(url);
        if (typeof relay === "string") return;
        const [info] = (await relay.query([filter], timeoutMs)).events;
        if (info) resolve(info);
      });
      void Promise.allSettled(queries).then(() => resolve(undefined));
    });
    return within(timeoutMs, found);
  }

  async #negotiate(request: WalletRequest, signal: AbortSignal): Promise<Outcome<Result>> {
    const info = this.#encryption ? undefined : await unlessAborted(this.#info(), signal);
    let encryption = this.#encryption ?? preferredEncryption(info);
    let outcome = await this.#ask(request, encryption, signal);
    // The info event was missing or out of date.
    if (outcome.status === "refused" && outcome.code === "UNSUPPORTED_ENCRYPTION") {
      encryption = encryption === "nip04" ? "nip44_v2" : "nip04";
      outcome = await this.#ask(request, encryption, signal);
    }
    const understood = outcome.status === "ok" || outcome.status === "refused";
    this.#encryption = understood ? encryption : undefined;
    return outcome;
  }

  async #ask(
    { method, params, timeoutMs }: WalletRequest,
    encryption: Encryption,
    signal: AbortSignal,
  ): Promise<Outcome<Result>> {
    const { walletPubkey } = this.connection;
    const now = this.options.clock.seconds();
    const lifetime = Math.max(MIN_LIFETIME_SECONDS, Math.ceil(timeoutMs / 1000));
    const tags = [
      ["p", walletPubkey],
      ["expiration", String(now + lifetime)],
    ];
    if (encryption !== "nip04") tags.push(["encryption", encryption]);
    const content = this.#cipher.encrypt(encryption, JSON.stringify({ method, params }));
    const request = await this.#signer.sign({
      kind: NWCWalletRequest,
      created_at: now,
      tags,
      content,
    });
    // By `e`, because some wallets leave the `p` tag off their responses.
    const replies = { kinds: [NWCWalletResponse], authors: [walletPubkey], "#e": [request.id] };
    const read = (event: NostrEvent) => readReply(this.#cipher.decrypt(event.content), method);
    const result = await exchange(this.#pool, { request, replies, read }, signal);
    if (result.status === "answered") return result.answer;
    if (result.status === "unsent") return unsent(result.message);
    return unknown("The wallet did not answer. It may be offline, or the connection revoked.");
  }
}
