import { recordActivity } from "../activity/activity-log.ts";
import { ApiError } from "../api/api-error.ts";
import type { SecretBox } from "../db/secret-box.ts";
import { VERIFY_DOMAIN } from "../domains/claim-domain.ts";
import type { EngineClient } from "../engine-sync/engine-client.ts";
import { type PlanTerms, plans } from "../plans/plans.ts";
import { type RelaySettings, readSettings } from "./read-settings.ts";
import { changeRelay, type RelayRecords, requireRelay } from "./relay-records.ts";
import {
  type RelayRules,
  requireFeaturesInPlan,
  requireRoomOnPlan,
  requireWalletForPrice,
} from "./relay-rules.ts";
import { infoFields, type RelayRow } from "./tables.ts";

type Dependencies = RelayRecords &
  RelayRules & { box: SecretBox; engine: Pick<EngineClient, "usage"> };

export async function updateRelay(
  dependencies: Dependencies,
  id: string,
  settings: RelaySettings,
  actor: string,
): Promise<RelayRow> {
  const { db, queue, billing, engine } = dependencies;
  const current = requireRelay(db, id);
  const { plan } = checkedChanges(dependencies, current, settings);
  if (plan && plans[plan].amount < plans[current.plan].amount) {
    requireFit(await engine.usage(id), plans[plan]);
  }

  // Checked again, because another request may have got in while the engine was answering.
  return db.transaction(() => {
    const before = requireRelay(db, id);
    const changes = checkedChanges(dependencies, before, settings);
    const comesBack = before.status === "delinquent" && changes.plan === "free";
    const unsent_info = infoFields.filter(
      (field) =>
        before.unsent_info.includes(field) || (changes[field] ?? before[field]) !== before[field],
    );
    const status = comesBack ? "active" : before.status;

    const relay = changeRelay(
      dependencies,
      before,
      { ...changes, unsent_info, status },
      { type: "update_relay", actor },
    );
    if (comesBack) recordActivity(dependencies, "activate_relay", relay, actor);
    if (changes.custom_domain) queue.enqueue(VERIFY_DOMAIN, id);
    if (changes.plan) billing.paidRelaysChanged(relay.tenant);
    return relay;
  });
}

function checkedChanges(dependencies: Dependencies, before: RelayRow, settings: RelaySettings) {
  const changes = readSettings(dependencies, settings, before);
  requireFeaturesInPlan({ ...before, ...changes });
  requireWalletForPrice({ ...before, ...changes });
  if (changes.plan) requireRoomOnPlan(dependencies, before.tenant, changes.plan, before.plan);
  return changes;
}

function requireFit(usage: { members: number; bytes: number }, plan: PlanTerms): void {
  if (plan.members !== null && usage.members > plan.members) {
    const message = `The ${plan.name} plan allows ${plan.members} members and this relay has ${usage.members}. Remove some first.`;
    throw new ApiError("member-limit-exceeded", message, "plan");
  }
  if (usage.bytes > plan.storage_bytes) {
    const megabytes = (bytes: number) => `${Math.ceil(bytes / 1024 ** 2)} MB`;
    const message = `The ${plan.name} plan stores ${megabytes(plan.storage_bytes)} and this relay holds ${megabytes(usage.bytes)}. Delete some first.`;
    throw new ApiError("storage-limit-exceeded", message, "plan");
  }
}
