import type { Logger } from "pino";
import type Stripe from "stripe";
import type { Clock } from "../../nostr/clock.ts";
import type { NwcClient } from "../../nostr/nwc/nwc-client.ts";
import type { Turns } from "../../nostr/turns.ts";
import { ApiError } from "../api/api-error.ts";
import type { Database } from "../db/open-database.ts";
import type { SecretBox } from "../db/secret-box.ts";
import type { JobQueue } from "../jobs/job-queue.ts";
import type { ExchangeRate } from "../lightning/exchange-rate.ts";
import type { Receiver } from "../lightning/receiver.ts";
import type { PriceIds } from "../plans/plans.ts";
import type { QueueNotice } from "../robot/queue-notice.ts";
import type { PlatformWallet } from "./collection/platform-wallet.ts";

/** The job that brings one tenant's subscription, invoices and standing up to date. */
export const BILL_TENANT = "bill-tenant";
/** The job that asks a tenant's wallet to pay one invoice. */
export const AUTO_PAY = "auto-pay";

/** Stripe charges a card no fewer cents than this. Less is carried over to the next invoice. */
export const SMALLEST_CHARGE = 50;

export const HOUR = 3600;
export const DAY = 24 * HOUR;

export interface Lightning {
  platformWallet: PlatformWallet;
  tenantWallets: NwcClient;
  rate: ExchangeRate;
}

/** What every part of billing works with. */
export interface Billing {
  db: Database;
  box: SecretBox;
  clock: Clock;
  queue: JobQueue;
  log: Logger;
  stripe: Stripe;
  prices: PriceIds;
  graceDays: number;
  platformName: string;
  publicUrl: string;
  /** Of customers' made-up addresses. */
  emailDomain: string;
  queueNotice: QueueNotice;
  receiver: Receiver;
  /** Absent where the operator takes cards only. */
  lightning?: Lightning;
  /** By tenant. Whoever reads from Stripe or starts a payment takes a turn. */
  turns: Turns;
}

export function requireBilling(billing: Billing | undefined): Billing {
  if (billing) return billing;
  throw new ApiError("unavailable", "This service does not take payments.");
}
