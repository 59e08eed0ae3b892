import { connectStripe } from "../../src/platform/billing/stripe/connect-stripe.ts";
import type { Rig } from "../rig/rig.ts";
import { HABITS, Payer } from "./payer.ts";
import type { Workload } from "./workload.ts";

/** Keeps one payer of each habit under way. */
export class Payments implements Workload {
  readonly pauseMillis = 200;
  readonly payers: Payer[] = [];

  constructor(private readonly rig: Rig) {}

  get acknowledged(): number {
    return this.payers.length - this.#unfinished().length;
  }

  async step(): Promise<void> {
    for (const habit of HABITS) {
      const isUnderWay = this.#unfinished().some((payer) => payer.habit === habit);
      if (!isUnderWay) this.payers.push(new Payer(this.rig, habit));
    }
    await this.#proceed();
  }

  async audit(): Promise<string[]> {
    await this.#proceed();
    const faults = await Promise.all(this.payers.map((payer) => payer.audit()));
    return [...faults.flat(), ...(await this.#strayCustomers())];
  }

  #unfinished(): Payer[] {
    return this.payers.filter(({ receipt }) => !receipt);
  }

  async #proceed(): Promise<void> {
    // Every one ends before the next step, so that no payer acts twice at once.
    const results = await Promise.allSettled(this.#unfinished().map((payer) => payer.proceed()));
    for (const result of results) if (result.status === "rejected") throw result.reason;
  }

  async #strayCustomers(): Promise<string[]> {
    const { STRIPE_SECRET_KEY, STRIPE_API_URL } = this.rig.farEnds.settings;
    const list = connectStripe(STRIPE_SECRET_KEY, STRIPE_API_URL).customers.list({ limit: 100 });
    const { length } = await list.autoPagingToArray({ limit: 10_000 });
    // The community's owner is a tenant too.
    const tenants = this.payers.length + 1;
    return length === tenants ? [] : [`Stripe has ${length} customers for ${tenants} tenants`];
  }
}
