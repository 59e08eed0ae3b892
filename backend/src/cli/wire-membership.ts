import { Turns } from "../nostr/turns.ts";
import type { Door } from "../platform/membership/door.ts";
import { MEMBERSHIP } from "../platform/membership/membership-records.ts";
import { membershipRoutes } from "../platform/membership/membership-routes.ts";
import { memberWalletCheck } from "../platform/membership/owner-wallet.ts";
import { membershipJob } from "../platform/membership/reconcile.ts";
import { membershipPurpose } from "../platform/membership/record-payment.ts";
import { Seats } from "../platform/membership/seats.ts";
import type { QueueNotice } from "../platform/robot/queue-notice.ts";
import type { wireBilling } from "./wire-billing.ts";
import type { Core } from "./wire-platform.ts";

export function wireMembership(
  core: Core,
  { receiver, watcher, tenantWallets: wallets }: ReturnType<typeof wireBilling>,
  queueNotice: QueueNotice,
) {
  const seats = new Seats(core.engine);
  const door: Door = { ...core, receiver, wallets, queueNotice, seats, turns: new Turns() };
  receiver.serve(MEMBERSHIP, membershipPurpose(door));
  return {
    routes: membershipRoutes(door, watcher, core.limits),
    job: membershipJob(door),
    checkWallet: memberWalletCheck(wallets, core.limits),
  };
}
