import type { Bolt11, Invoice } from "@moorage/spec/invoice";
import type { Tenant } from "@moorage/spec/tenant";
import { plans } from "../../src/platform/plans/plans.ts";
import { Caller } from "../rig/api.ts";
import type { Rig } from "../rig/rig.ts";

export const HABITS = ["card", "qr", "qr, then card"] as const;

/** At the simulators' price of bitcoin. */
export const MSATS_A_CENT = 10_000;

/** A tenant who orders one paid relay, and pays whatever they are asked to until it shows as paid. */
export class Payer {
  readonly caller: Caller;
  customer: string | undefined;
  /** The invoice that the API has shown as paid. */
  receipt: string | undefined;
  #hasCard = false;
  #lightningCents = 0;

  constructor(
    private readonly rig: Rig,
    readonly habit: (typeof HABITS)[number],
  ) {
    this.caller = new Caller(rig.url);
    const tags = [["relay", rig.farEnds.settings.ROBOT_INDEXER_RELAYS]];
    rig.farEnds.messages.publish(this.caller.key.sign({ kind: 10050, tags }));
  }

  /** Safe to repeat after any failure, as a person would. */
  async proceed(): Promise<void> {
    const { caller } = this;
    this.customer ??= (await caller.call<Tenant>("POST", "/tenants")).stripe_customer_id ?? "";
    if (this.habit === "card") this.#saveCard();
    if ((await caller.own("relays")).length === 0) await caller.createRelay({ plan: "basic" });
    const [invoice] = await caller.own<Invoice>("invoices");
    if (invoice?.status === "paid") this.receipt = invoice.id;
    if (invoice?.status !== "open" || this.habit === "card") return;
    const { bolt11 } = await caller.get<Bolt11>(`/invoices/${invoice.id}/bolt11`);
    const payment = this.rig.farEnds.wallets.pay(bolt11);
    if (payment.status !== "paid") return;
    this.#lightningCents += payment.invoice.amount_msats / MSATS_A_CENT;
    if (this.habit === "qr, then card") this.#saveCard();
  }

  /** Compares the platform's word with Stripe's books and with what left the payer's wallet. */
  async audit(): Promise<string[]> {
    const { customer, receipt } = this;
    if (!customer || !receipt) return [`a payment by ${this.habit} is not recorded`];
    const { inspect } = this.rig.farEnds.stripe;
    const invoices = inspect.invoices(customer);
    const byCard = invoices.map((each) => each.amount_paid - each.amount_paid_off_stripe);
    const paid = byCard.reduce((sum, cents) => sum + cents, this.#lightningCents);
    const shown = await this.caller.get<Invoice>(`/invoices/${receipt}`);
    return [
      paid !== plans.basic.amount && `has paid ${paid} cents`,
      shown.status !== "paid" && "has lost a recorded payment",
      invoices.some(({ status }) => status !== "paid") && "still owes money in Stripe",
      inspect.subscriptions(customer).length !== 1 && "has not exactly one subscription",
    ].flatMap((fault) => (fault ? `${customer} ${fault}` : []));
  }

  #saveCard(): void {
    if (this.customer && !this.#hasCard)
      this.rig.farEnds.stripe.saveCard(this.customer, "succeeds");
    this.#hasCard = true;
  }
}
