import { checkCanPay } from "../../../nostr/nwc/check-wallet.ts";
import { parseNwcUrl } from "../../../nostr/nwc/nwc-url.ts";
import { ApiError } from "../../api/api-error.ts";
import type { RateLimits } from "../../api/rate-limit.ts";
import type { Lightning } from "../billing.ts";

function refuse(message: string): never {
  throw new ApiError("invalid-nwc-url", message, "nwc_url");
}

/** Lets a tenant save an NWC URL only if it leads to a wallet that answers and may pay. */
export function walletCheck(lightning: Lightning | undefined, limits: RateLimits) {
  const limit = limits("wallet connections", { burst: 20, perSecond: 0.1 });
  return async (nwcUrl: string, tenant: string): Promise<void> => {
    const connection = parseNwcUrl(nwcUrl);
    if (typeof connection === "string") refuse(connection);
    if (!lightning) refuse("This service does not take Lightning, so it cannot use a wallet.");
    limit(tenant);
    const problem = await checkCanPay(lightning.tenantWallets.wallet(connection));
    if (problem) refuse(problem.message);
  };
}
