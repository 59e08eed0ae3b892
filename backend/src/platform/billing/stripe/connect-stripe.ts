import Stripe from "stripe";

function addressOf(origin: string): Stripe.StripeConfig {
  const { hostname, port, protocol } = new URL(origin);
  const isPlain = protocol === "http:";
  return {
    host: hostname,
    port: port || (isPlain ? 80 : 443),
    protocol: isPlain ? "http" : "https",
  };
}

/** `apiUrl` is the origin of a stand-in. Jobs do the retrying, under keys that outlive a crash. */
export function connectStripe(secretKey: string, apiUrl?: string): Stripe {
  return new Stripe(secretKey, {
    ...(apiUrl && addressOf(apiUrl)),
    timeout: 20_000,
    maxNetworkRetries: 0,
    telemetry: false,
  });
}
