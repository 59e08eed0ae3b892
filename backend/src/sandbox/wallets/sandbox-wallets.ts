import { randomBytes } from "node:crypto";
import type { NostrEvent } from "nostr-tools/core";
import { NWCWalletRequest } from "nostr-tools/kinds";
import { generateSecretKey, getPublicKey } from "nostr-tools/pure";
import { bytesToHex } from "nostr-tools/utils";
import type { Logger } from "pino";
import { tagValue } from "../../nostr/event.ts";
import type { SandboxRelay } from "../relay/sandbox-relay.ts";
import { type Account, Ledger, type Payment } from "./ledger.ts";
import { type Behaviour, type ServiceOptions, WalletService } from "./wallet-service.ts";

export interface SandboxWalletsOptions extends Pick<ServiceOptions, "clock" | "billingClock"> {
  /** An SQLite file, or `:memory:`. */
  file: string;
  relay: SandboxRelay;
  /** Where clients reach `relay`. */
  relayUrl: string;
  logger: Logger;
}

export interface SandboxWallet {
  id: string;
  nwc_url: string;
  balance_sats: number;
}

const PLATFORM_ID = "platform";

/** Simulated Lightning wallets that speak NIP-47 on the sandbox relay. */
export class SandboxWallets {
  readonly #ledger: Ledger;
  readonly #services = new Map<string, WalletService>();
  readonly #stopListening: () => void;

  constructor(private readonly options: SandboxWalletsOptions) {
    this.#ledger = new Ledger(options.file);
    this.#stopListening = options.relay.hub.listen([{ kinds: [NWCWalletRequest] }], (request) => {
      this.#route(request).catch((err) => options.logger.error({ err }, "a sandbox wallet failed"));
    });
  }

  /** The wallet that invoices are paid into. */
  platform(): SandboxWallet {
    return this.get(PLATFORM_ID) ?? this.create(0, PLATFORM_ID);
  }

  create(balanceSats: number, id = `wallet_${randomBytes(8).toString("hex")}`): SandboxWallet {
    const secretKey = generateSecretKey();
    const account = {
      id,
      pubkey: getPublicKey(secretKey),
      secret: bytesToHex(secretKey),
      client_secret: bytesToHex(generateSecretKey()),
      balance_msats: balanceSats * 1000,
    };
    // Announced first, so that a crash cannot leave a wallet without its info event.
    this.#service(account).announce();
    this.#ledger.addAccount(account);
    return this.#describe(account);
  }

  get(id: string): SandboxWallet | undefined {
    const account = this.#ledger.account("id", id);
    return account && this.#describe(account);
  }

  /** Pays from outside, as a phone wallet would. */
  pay(bolt11: string): Payment {
    return this.#ledger.pay(bolt11, null, this.options.billingClock.seconds());
  }

  setBehaviour(id: string, behaviour: Behaviour): void {
    const account = this.#ledger.account("id", id);
    if (!account) throw new Error(`there is no sandbox wallet ${id}`);
    const service = this.#service(account);
    service.behaviour = behaviour;
    service.announce();
  }

  close(): void {
    this.#stopListening();
    this.#ledger.close();
  }

  async #route(request: NostrEvent): Promise<void> {
    const account = this.#ledger.account("pubkey", tagValue(request, "p") ?? "");
    if (account) await this.#service(account).answer(request);
  }

  #service(account: Account): WalletService {
    const { relay, clock, billingClock } = this.options;
    const service =
      this.#services.get(account.pubkey) ??
      new WalletService(account, { hub: relay.hub, ledger: this.#ledger, clock, billingClock });
    this.#services.set(account.pubkey, service);
    return service;
  }

  #describe({ id, pubkey, client_secret, balance_msats }: Account): SandboxWallet {
    const query = new URLSearchParams({ relay: this.options.relayUrl, secret: client_secret });
    const nwc_url = `nostr+walletconnect://${pubkey}?${query}`;
    return { id, nwc_url, balance_sats: Math.floor(balance_msats / 1000) };
  }
}
