import { randomBytes } from "node:crypto";
import { writeFileSync } from "node:fs";
import { readPubkey } from "@moorage/spec/read-pubkey";
import { nsecEncode } from "nostr-tools/nip19";
import { generateSecretKey, getPublicKey } from "nostr-tools/pure";
import { readHost } from "../../platform/domains/read-domain.ts";
import { messageOf, OperatorError } from "../operator-error.ts";

export function init(options: { domain?: string; admin?: string }): void {
  const domain = options.domain && readHost(options.domain);
  if (options.domain && !domain)
    throw new OperatorError("--domain must be a name such as example.com.");
  const admin = options.admin ? readPubkey(options.admin) : { pubkey: "" };
  if ("problem" in admin) throw new OperatorError(`--admin ${admin.problem}.`);

  try {
    writeFileSync(".env", template(domain ?? "", admin.pubkey), { flag: "wx", mode: 0o600 });
  } catch (error) {
    const reason = messageOf(error);
    throw new OperatorError(
      reason.includes("EEXIST")
        ? "There is already a .env here, and it was left as it is: its secrets open your data."
        : `Cannot write .env: ${reason}`,
    );
  }
  console.log("Wrote .env with fresh secrets. Keep a copy of it away from this machine.");
  console.log(
    `Fill in ${domain ? "what you need" : "PUBLIC_URL and what else you need"}, then run: moorage doctor`,
  );
}

function template(domain: string, admin: string): string {
  const controlKey = generateSecretKey();
  return `# Moorage's settings. docs/settings.md lists them all; an empty one counts as not set.

# Where the dashboard is, such as https://example.com. Without it Moorage runs as a sandbox.
PUBLIC_URL=${domain && `https://${domain}`}
# Relays are subdomains of this, such as example.com. It needs a wildcard DNS record.
RELAY_DOMAIN=${domain}
# The admins' public keys (npub or hex), separated by commas.
ADMINS=${admin}
PLATFORM_NAME=Moorage
# The address that your reverse proxy connects from.
TRUSTED_PROXIES=127.0.0.1,::1
# The community app that invite links open.
CLIENT_URL=https://app.flotilla.social

# Encrypts wallet connections and relays' keys. Without it, a backup cannot be opened.
ENCRYPTION_SECRET=${randomBytes(32).toString("hex")}

# Without Stripe only the free plan is offered. See docs/billing.md.
STRIPE_SECRET_KEY=
STRIPE_WEBHOOK_SECRET=
STRIPE_PRICE_BASIC=
STRIPE_PRICE_GROWTH=
# The wallet that receives Lightning payments. Without it, tenants pay by card only.
NWC_URL=

# The robot sends tenants their notices as DMs. See docs/robot.md.
ROBOT_SECRET=${nsecEncode(generateSecretKey())}
ROBOT_OUTBOX_RELAYS=
ROBOT_INDEXER_RELAYS=
ROBOT_MESSAGING_RELAYS=

# For engine nodes apart from the platform. See docs/scaling.md.
ZOOID_API_SECRET=${Buffer.from(controlKey).toString("hex")}
API_WHITELIST=${getPublicKey(controlKey)}
POSTGRES_PASSWORD=${randomBytes(24).toString("hex")}
`;
}
