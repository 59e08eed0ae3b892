import type { EventTemplate, NostrEvent } from "nostr-tools/core";
import { NWCWalletInfo, NWCWalletResponse } from "nostr-tools/kinds";
import { finalizeEvent, getPublicKey } from "nostr-tools/pure";
import { hexToBytes } from "nostr-tools/utils";
import { z } from "zod";
import type { Clock } from "../../nostr/clock.ts";
import { tagValue } from "../../nostr/event.ts";
import { foreignJson } from "../../nostr/relay-client/foreign-text.ts";
import { type Cipher, createCipher, type Encryption } from "../../nostr/signers/cipher.ts";
import type { EventHub } from "../relay/event-hub.ts";
import type { Account, Ledger } from "./ledger.ts";
import {
  fail,
  METHOD_NAMES,
  perform,
  type WalletCall,
  type WalletReply,
} from "./wallet-methods.ts";

/** How a wallet departs from the letter of NIP-47. */
export interface Behaviour {
  encryptions?: Encryption[];
  /** The reply to send, or a promise of it; undefined for none. `honest` performs the request. */
  respond?(request: WalletCall, honest: () => WalletReply): unknown;
}

export interface ServiceOptions {
  hub: EventHub;
  ledger: Ledger;
  /** For event times, which clients compare with their own. */
  clock: Clock;
  /** For invoices, which must expire as billing time passes. */
  billingClock: Clock;
}

const walletCall = z.object({
  method: z.string(),
  params: z.record(z.string(), z.unknown()).catch({}),
});

/** The NIP-47 side of one simulated wallet. */
export class WalletService {
  behaviour: Behaviour = {};
  readonly #secretKey: Uint8Array;
  readonly #client: string;
  readonly #cipher: Cipher;

  constructor(
    private readonly account: Account,
    private readonly options: ServiceOptions,
  ) {
    this.#secretKey = hexToBytes(account.secret);
    this.#client = getPublicKey(hexToBytes(account.client_secret));
    this.#cipher = createCipher(this.#secretKey, this.#client);
  }

  get #encryptions(): Encryption[] {
    return this.behaviour.encryptions ?? ["nip44_v2", "nip04"];
  }

  /** Publishes the info event, unless the relay has it as it should be. */
  announce(): void {
    const { hub, clock } = this.options;
    const offered = this.#encryptions.join(" ");
    const tags = offered === "nip04" ? [] : [["encryption", offered]];
    const [known] = hub.stored([{ kinds: [NWCWalletInfo], authors: [this.account.pubkey] }]);
    if (known && JSON.stringify(known.tags) === JSON.stringify(tags)) return;
    const created_at = Math.max(clock.seconds(), (known?.created_at ?? 0) + 1);
    this.#publish({ kind: NWCWalletInfo, created_at, tags, content: METHOD_NAMES.join(" ") });
  }

  async answer(request: NostrEvent): Promise<void> {
    const isClient = request.pubkey === this.#client;
    const cipher = isClient ? this.#cipher : createCipher(this.#secretKey, request.pubkey);
    const { data: call } = walletCall.safeParse(foreignJson(cipher.decrypt(request.content) ?? ""));
    if (!call) return;
    const scheme = (tagValue(request, "encryption") ?? "nip04") === "nip04" ? "nip04" : "nip44_v2";
    const refusal = this.#refusal(isClient, scheme);
    const reply = refusal ? { result_type: call.method, ...refusal } : await this.#respond(call);
    if (reply === undefined) return;
    this.#publish({
      kind: NWCWalletResponse,
      created_at: this.options.clock.seconds(),
      tags: [
        ["p", request.pubkey],
        ["e", request.id],
      ],
      content: cipher.encrypt(scheme, JSON.stringify(reply)),
    });
  }

  #refusal(isClient: boolean, scheme: Encryption) {
    if (!isClient) return fail("UNAUTHORIZED", "This key has no wallet connected.");
    if (this.#encryptions.includes(scheme)) return undefined;
    return fail("UNSUPPORTED_ENCRYPTION", `This wallet does not speak ${scheme}.`);
  }

  #respond(call: WalletCall): unknown {
    const { ledger, billingClock } = this.options;
    const honest = () => {
      const account = ledger.account("id", this.account.id) ?? this.account;
      return perform({ ledger, account, now: billingClock.seconds() }, call);
    };
    return this.behaviour.respond ? this.behaviour.respond(call, honest) : honest();
  }

  #publish(template: EventTemplate): void {
    this.options.hub.publish(finalizeEvent(template, this.#secretKey));
  }
}
