/** What tenants and relays need from billing. A deployment has Stripe's, or `noBilling`. */
export interface BillingHooks {
  /** The id of the tenant's one Stripe customer, made if need be. Throws an `ApiError`. */
  ensureCustomer(pubkey: string): Promise<string | null>;
  /** Whether an invoice is overdue, so that the tenant may have no more paid service. */
  isOverdue(pubkey: string): boolean;
  hasEverPaid(pubkey: string): boolean;
  /** Called inside the transaction that changed which paid relays are active. */
  paidRelaysChanged(pubkey: string): void;
  /** Called inside the transaction that saved a wallet. */
  walletAdded(pubkey: string): void;
}

export const noBilling: BillingHooks = {
  ensureCustomer: async () => null,
  isOverdue: () => false,
  hasEverPaid: () => false,
  paidRelaysChanged() {},
  walletAdded() {},
};
