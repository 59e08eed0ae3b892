import type { Logger } from "pino";
import { checkCanReceive } from "../../../nostr/nwc/check-wallet.ts";
import type { Wallet } from "../../../nostr/nwc/wallet.ts";

/** The wallet that invoices are paid into. */
export class PlatformWallet {
  #fitness: Promise<boolean> | undefined;

  constructor(
    readonly wallet: Wallet,
    private readonly log: Logger,
  ) {}

  /** Whether it has shown that it reports payments. Until then, money sent to it could be missed. */
  isFit(): Promise<boolean> {
    this.#fitness ??= checkCanReceive(this.wallet).then((problem) => {
      if (!problem) return true;
      this.log.error({ problem: problem.message }, "the wallet of NWC_URL cannot take payments");
      this.#fitness = undefined;
      return false;
    });
    return this.#fitness;
  }
}
