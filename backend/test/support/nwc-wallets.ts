import { pino } from "pino";
import { createExchangeRate } from "../../src/platform/lightning/exchange-rate.ts";
import { startLightning } from "./lightning.ts";

/** For a billing world: the sandbox's wallets and price feed, over NIP-47 and a real relay. */
export function nwcWallets(timeouts = {}) {
  return async (billingClock) => {
    const lightning = await startLightning({ billingClock, ...timeouts });
    const { wallets, nwc, priceUrl } = lightning;
    const logger = pino({ level: "silent" });
    return {
      sandbox: wallets,
      platform: lightning.connect(wallets.platform().nwc_url),
      client: nwc,
      rate: createExchangeRate({ ...lightning, logger, coinbaseUrl: priceUrl }),
      close: lightning.close,
    };
  };
}
