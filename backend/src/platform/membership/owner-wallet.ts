import { checkCanReceive } from "../../nostr/nwc/check-wallet.ts";
import type { NwcClient } from "../../nostr/nwc/nwc-client.ts";
import { parseNwcUrl } from "../../nostr/nwc/nwc-url.ts";
import type { Wallet } from "../../nostr/nwc/wallet.ts";
import { ApiError } from "../api/api-error.ts";
import type { RateLimits } from "../api/rate-limit.ts";
import type { Door } from "./door.ts";

export function openWallet({ box, wallets }: Door, sealedUrl: string): Wallet | undefined {
  const connection = parseNwcUrl(box.open(sealedUrl));
  return typeof connection === "string" ? undefined : wallets.wallet(connection);
}

/** Lets an owner save a wallet only if it makes BOLT11s and can say when they are paid. */
export function memberWalletCheck(wallets: NwcClient, limits: RateLimits) {
  const limit = limits("wallet connections", { burst: 20, perSecond: 0.1 });
  const refusal = (why: string) => new ApiError("invalid-nwc-url", why, "member_wallet_url");
  return async (nwcUrl: string | undefined, caller: string): Promise<void> => {
    if (!nwcUrl) return;
    const connection = parseNwcUrl(nwcUrl);
    if (typeof connection === "string") throw refusal(connection);
    limit(caller);
    const problem = await checkCanReceive(wallets.wallet(connection));
    if (problem) throw refusal(problem.message);
  };
}
