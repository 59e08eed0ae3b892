import type { Cover, Quantities } from "./cover.ts";

export interface CreateSubscription {
  kind: "create-subscription";
  quantities: Quantities;
  /** Set where the time until then has been billed already. */
  billFrom?: number;
}

export interface ChangeSubscription {
  kind: "update-subscription" | "cancel-subscription";
  from: Cover;
  quantities: Quantities;
  /** The moment from which the change counts. */
  at: number;
  /** Whether Stripe prorates. If not, unused time is credited by us. */
  prorate: boolean;
}

export interface FinaliseInvoice {
  kind: "finalise-invoice";
  invoice: string;
  dueDate?: number;
}

export interface IssueCreditNote {
  kind: "credit-note";
  invoice: string;
  amount: number;
  /** Whether the amount moves to the next invoice, rather than being credit for unused time. */
  carried: boolean;
}

export interface MarkPaid {
  kind: "mark-paid";
  invoice: string;
  /** The hash of the Lightning payment. Without one, the amount moves to the next invoice. */
  payment?: string;
}

export interface AdjustBalance {
  kind: "adjust-balance";
  amount: number;
  /** The hash of the Lightning payment whose surplus this is. */
  payment?: string;
}

/** A write to Stripe, with all that is needed to send it again unchanged. */
export type Intent =
  | { kind: "create-customer" }
  | CreateSubscription
  | ChangeSubscription
  | FinaliseInvoice
  | IssueCreditNote
  | MarkPaid
  | AdjustBalance;
