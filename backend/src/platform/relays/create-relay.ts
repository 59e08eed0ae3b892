import { randomBytes } from "node:crypto";
import { generateSecretKey } from "nostr-tools/pure";
import { recordActivity } from "../activity/activity-log.ts";
import type { SecretBox } from "../db/secret-box.ts";
import { VERIFY_DOMAIN } from "../domains/claim-domain.ts";
import { type RelaySettings, readSettings } from "./read-settings.ts";
import { type RelayRecords, SYNC_RELAY } from "./relay-records.ts";
import {
  type RelayRules,
  requireFeaturesInPlan,
  requireOfferedPlan,
  requireRoomOnPlan,
  requireWalletForPrice,
} from "./relay-rules.ts";
import { infoFields, type RelayRow, relays } from "./tables.ts";

export function createRelay(
  dependencies: RelayRecords & RelayRules & { box: SecretBox },
  tenant: string,
  settings: RelaySettings & { subdomain: string; plan: string },
  actor: string,
): RelayRow {
  const { db, clock, queue, box, billing } = dependencies;
  const id = randomBytes(12).toString("hex");

  return db.transaction(() => {
    const wanted = {
      ...readSettings(dependencies, settings),
      subdomain: settings.subdomain,
      plan: requireOfferedPlan(dependencies, settings.plan),
    };
    requireFeaturesInPlan(wanted);
    requireWalletForPrice(wanted);
    requireRoomOnPlan(dependencies, tenant, wanted.plan);

    const relay = db
      .insert(relays)
      .values({
        ...wanted,
        id,
        tenant,
        schema: `relay_${id}`,
        status: "active",
        sealed_secret: box.seal(Buffer.from(generateSecretKey()).toString("hex")),
        unsent_info: [...infoFields],
        created_at: clock.seconds(),
      })
      .returning()
      .get();
    recordActivity(dependencies, "create_relay", relay, actor);
    queue.enqueue(SYNC_RELAY, id);
    if (relay.custom_domain) queue.enqueue(VERIFY_DOMAIN, id);
    if (relay.plan !== "free") billing.paidRelaysChanged(tenant);
    return relay;
  });
}
