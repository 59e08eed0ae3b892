import { eq } from "drizzle-orm";
import { recordActivity } from "../activity/activity-log.ts";
import { ApiError } from "../api/api-error.ts";
import type { Caller } from "../api/route.ts";
import { forgetMemberships } from "../membership/membership-records.ts";
import { changeRelay, type RelayRecords, requireRelay, SYNC_RELAY } from "./relay-records.ts";
import { type RelayRules, requireGoodStanding } from "./relay-rules.ts";
import { type RelayRow, relays } from "./tables.ts";

type Dependencies = RelayRecords & RelayRules;

export function deactivateRelay(dependencies: Dependencies, id: string, caller: Caller): void {
  const { db, billing } = dependencies;
  db.transaction(() => {
    const relay = requireRelay(db, id);
    const held_by_admin = caller.isAdmin && caller.pubkey !== relay.tenant;
    if (relay.status !== "active" && !held_by_admin) {
      throw new ApiError("relay-is-inactive", "This relay is not running, so it cannot be paused.");
    }
    const cause = { type: "deactivate_relay", actor: caller.pubkey } as const;
    changeRelay(dependencies, relay, { status: "inactive", held_by_admin }, cause);
    if (relay.plan !== "free") billing.paidRelaysChanged(relay.tenant);
  });
}

export function reactivateRelay(dependencies: Dependencies, id: string, caller: Caller): void {
  const { db, billing } = dependencies;
  db.transaction(() => {
    const relay = requireRelay(db, id);
    requireNotHeld(relay, caller);
    if (relay.status === "active") {
      throw new ApiError("relay-is-active", "This relay is already running.");
    }
    if (relay.status === "delinquent") {
      const message =
        "This relay is suspended. Pay the overdue invoice, or move it to the free plan.";
      throw new ApiError("relay-is-delinquent", message);
    }
    if (relay.plan !== "free") requireGoodStanding(dependencies, relay.tenant);
    const cause = { type: "activate_relay", actor: caller.pubkey } as const;
    changeRelay(dependencies, relay, { status: "active", held_by_admin: false }, cause);
    if (relay.plan !== "free") billing.paidRelaysChanged(relay.tenant);
  });
}

export function deleteRelay(records: RelayRecords, id: string, caller: Caller): void {
  const { db, queue } = records;
  db.transaction(() => {
    const relay = requireRelay(db, id);
    requireNotHeld(relay, caller);
    if (relay.status === "active") {
      throw new ApiError("relay-is-active", "Pause this relay before you delete it.");
    }
    db.delete(relays).where(eq(relays.id, id)).run();
    forgetMemberships(db, id);
    recordActivity(records, "delete_relay", relay, caller.pubkey);
    queue.enqueue(SYNC_RELAY, id);
  });
}

function requireNotHeld(relay: RelayRow, caller: Caller): void {
  if (relay.held_by_admin && !caller.isAdmin) {
    throw new ApiError(
      "forbidden",
      "An admin paused this relay. Only an admin can resume or delete it.",
    );
  }
}
