import { connectStripe } from "../../platform/billing/stripe/connect-stripe.ts";
import type { InvoiceRow } from "../../platform/billing/tables.ts";
import { priceIds } from "../deployment.ts";
import { OperatorError } from "../operator-error.ts";
import type { Settings } from "../settings/settings.ts";
import { stripeProblem } from "./check-stripe.ts";
import { type Finding, fail, ok } from "./finding.ts";
import { type Rehearsal, startRehearsal } from "./rehearsal.ts";

function expectInvoice(invoice: InvoiceRow | undefined, expected: Partial<InvoiceRow>): InvoiceRow {
  if (!invoice) throw new Error("There is no invoice.");
  for (const [field, value] of Object.entries(expected)) {
    const found = Reflect.get(invoice, field);
    if (found !== value) throw new Error(`${invoice.id} has ${field} ${found}, not ${value}.`);
  }
  return invoice;
}

/** Yields a sentence for each step that went as billing expects, and throws at one that did not. */
async function* billingCycle(tenant: Rehearsal): AsyncGenerator<string> {
  const relays = [tenant.addRelay("basic")];
  const first = expectInvoice(await tenant.bill(), { status: "open", amount_remaining: 500 });
  yield "A tenant with no card gets a subscription and a finalised invoice.";

  tenant.receiveLightning(first);
  expectInvoice(await tenant.bill(), { id: first.id, status: "paid" });
  yield "A Lightning payment settles it out of band.";

  await tenant.portal();
  yield "The portal opens with a configuration made through the API.";

  await tenant.saveCard("pm_card_chargeCustomerFail");
  relays.push(tenant.addRelay("basic"));
  expectInvoice(await tenant.bill(), { status: "open", amount_remaining: 500 });
  yield "A second relay is invoiced at once, and a declined card leaves that open.";

  await tenant.saveCard("pm_card_authenticationRequired");
  expectInvoice(await tenant.bill(), { status: "open", needs_card_action: true });
  yield "A card that needs 3-D Secure is recognised.";

  await tenant.saveCard("pm_card_visa");
  expectInvoice(await tenant.bill(), { status: "paid", paid_method: "card" });
  yield "A good card pays it.";

  await tenant.saveCard("pm_card_chargeCustomerFail");
  const growth = tenant.addRelay("growth");
  const unpaid = expectInvoice(await tenant.bill(), { status: "open", amount_remaining: 2500 });
  tenant.pause(growth);
  expectInvoice(await tenant.bill(), { id: unpaid.id, amount_remaining: 0, amount_paid: 0 });
  yield "Pausing a relay that was never paid for clears its invoice by a credit note.";

  await tenant.saveCard("pm_card_visa");
  await tenant.advanceTo((tenant.subscription()?.periodEnd ?? 0) + 300);
  expectInvoice(await tenant.bill(), { status: "paid", amount_paid: 1000 });
  yield "A month later the renewal is finalised and charged.";

  for (const id of relays) tenant.pause(id);
  await tenant.bill();
  if (tenant.subscription()) throw new Error("The subscription outlived the last paid relay.");
  yield "Pausing the last paid relay cancels the subscription.";
}

export async function* rehearseBilling(settings: Settings): AsyncGenerator<Finding> {
  const key = settings.STRIPE_SECRET_KEY;
  if (!key || !/^[sr]k_test_/.test(key)) {
    throw new OperatorError(
      "--stripe makes customers and charges, so it refuses a live key. Set STRIPE_SECRET_KEY to a test key (sk_test_…).",
    );
  }
  const prices = priceIds(settings);
  if (!prices)
    throw new OperatorError("Set STRIPE_PRICE_BASIC and STRIPE_PRICE_GROWTH to test prices.");

  let tenant: Rehearsal | undefined;
  try {
    tenant = await startRehearsal(settings, connectStripe(key, settings.STRIPE_API_URL), prices);
    for await (const step of billingCycle(tenant)) yield ok(step);
  } catch (error) {
    yield fail(
      stripeProblem(error),
      "Check the key and the prices with `moorage doctor`. If they are right, Stripe differs from what Moorage expects: do not take real payments.",
    );
  } finally {
    await tenant?.end();
  }
}
