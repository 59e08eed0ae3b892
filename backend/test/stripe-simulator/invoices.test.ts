import { expect, test } from "vitest";
import { refusalOf, simulatedStripe } from "../support/stripe-simulator.ts";

const expand = ["payments", "amount_paid_off_stripe"];
const payments = (invoice) =>
  invoice.payments.data.map(({ payment, status }) => [payment.type, status]);

test("a card pays an invoice once", async () => {
  const { sim, stripe, customer, openInvoice, takeEvents } = await simulatedStripe();
  const { id } = await openInvoice(500);
  expect((await refusalOf(stripe.invoices.pay(id))).statusCode).toBe(400);
  sim.saveCard(customer, "succeeds");
  await takeEvents();

  const paid = await stripe.invoices.pay(id, { expand });
  expect(paid).toMatchObject({ status: "paid", amount_paid: 500, amount_paid_off_stripe: 0 });
  expect(payments(paid)).toEqual([["payment_intent", "paid"]]);
  expect(await takeEvents()).toEqual(["invoice.paid", "invoice.payment_succeeded"]);
  expect(await refusalOf(stripe.invoices.pay(id))).toMatchObject({
    statusCode: 400,
    code: undefined,
  });
});

test("a payment out of band shows only when expanded, and sends no payment_succeeded", async () => {
  const { stripe, openInvoice, takeEvents } = await simulatedStripe();
  const { id } = await openInvoice(500);
  await takeEvents();
  const paid = await stripe.invoices.pay(id, { paid_out_of_band: true });
  expect(paid).toMatchObject({ status: "paid", amount_paid: 500, amount_remaining: 0 });
  for (const field of [...expand, "internal"]) expect(paid).not.toHaveProperty(field);
  expect(await takeEvents()).toEqual(["invoice.paid"]);

  const list = await stripe.invoices.list({
    status: "paid",
    expand: expand.map((field) => `data.${field}`),
  });
  expect(list.data[0].amount_paid_off_stripe).toBe(500);
  expect(payments(list.data[0])).toEqual([
    ["payment_record", "paid"],
    ["payment_intent", "canceled"],
  ]);
});

test.each([
  ["pm_card_chargeCustomerFail", "card_declined"],
  ["pm_card_authenticationRequired", "invoice_payment_intent_requires_action"],
])("%s fails with %s and leaves the attempt on record", async (token, code) => {
  const { stripe, customer, openInvoice, takeEvents } = await simulatedStripe();
  const { id } = await openInvoice(500);
  const card = await stripe.paymentMethods.attach(token, { customer });
  const refusal = await refusalOf(stripe.invoices.pay(id, { payment_method: card.id }));
  expect(refusal).toMatchObject({ type: "StripeCardError", code });
  expect(await stripe.invoices.retrieve(id)).toMatchObject({ status: "open", attempted: true });
  expect(await takeEvents()).toContain("invoice.payment_failed");
});

test("an attached card is not the default until it is made so, and serves only its owner", async () => {
  const { stripe, customer } = await simulatedStripe();
  const defaultCard = async () => {
    const found = await stripe.customers.retrieve(customer, {
      expand: ["invoice_settings.default_payment_method"],
    });
    return found.invoice_settings.default_payment_method;
  };
  const card = await stripe.paymentMethods.attach("pm_card_visa", { customer });
  expect((await stripe.customers.listPaymentMethods(customer)).data).toEqual([card]);
  expect(await defaultCard()).toBeNull();

  const invoice_settings = { default_payment_method: card.id };
  const other = await stripe.customers.create({});
  expect(
    (await refusalOf(stripe.customers.update(other.id, { invoice_settings }))).statusCode,
  ).toBe(400);
  await stripe.customers.update(customer, { invoice_settings });
  expect(await defaultCard()).toEqual(card);
  await stripe.paymentMethods.detach(card.id);
  expect(await defaultCard()).toBeNull();
  expect((await stripe.paymentMethods.list({ customer })).data).toEqual([]);
});

test("a draft is paid by card in one call, but not voided, credited, deleted or paid out of band", async () => {
  const { sim, stripe, customer, subscribe } = await simulatedStripe();
  const { latest_invoice: id } = await subscribe();
  await refusalOf(stripe.invoices.voidInvoice(id));
  await refusalOf(stripe.creditNotes.create({ invoice: id, amount: 100 }));
  await refusalOf(stripe.invoices.del(id));
  await refusalOf(stripe.invoices.pay(id, { paid_out_of_band: true }));
  sim.saveCard(customer, "succeeds");
  expect((await stripe.invoices.pay(id)).status).toBe("paid");
});

test("a finalised invoice cannot be finalised again or edited", async () => {
  const { stripe, customer, openInvoice } = await simulatedStripe();
  const { id, lines } = await openInvoice(500);
  const refusals = await Promise.all(
    [
      stripe.invoices.finalizeInvoice(id),
      stripe.invoices.update(id, { days_until_due: 30 }),
      stripe.invoiceItems.create({ customer, invoice: id, amount: 1 }),
      stripe.invoiceItems.del(lines.data[0].parent.invoice_item_details.invoice_item),
    ].map(refusalOf),
  );
  expect(refusals.map((refusal) => refusal.code)).toEqual(Array(4).fill("invoice_not_editable"));
});

test("nothing closes an invoice while a payment is in flight", async () => {
  const { sim, stripe, openInvoice } = await simulatedStripe();
  const { id } = await openInvoice(500);
  sim.outside.setPaymentInFlight(id, true);
  const refusals = await Promise.all(
    [
      stripe.invoices.pay(id, { paid_out_of_band: true }),
      stripe.invoices.voidInvoice(id),
      stripe.invoices.markUncollectible(id),
      stripe.creditNotes.create({ invoice: id, amount: 100 }),
    ].map(refusalOf),
  );
  for (const refusal of refusals)
    expect(refusal).toMatchObject({ statusCode: 400, code: undefined });
  sim.outside.setPaymentInFlight(id, false);
  sim.outside.markUncollectible(id);
  sim.outside.payOnHostedPage(id);
  expect((await stripe.invoices.retrieve(id)).status).toBe("paid");
});

test.each([
  { balance: -200, total: 500, due: 300, left: 0 },
  { balance: -700, total: 500, due: 0, left: -200 },
  { balance: 0, total: -300, due: 0, left: -300 },
  { balance: 0, total: 49, due: 0, left: 49 },
  { balance: -470, total: 500, due: 0, left: 30 },
  { balance: 49, total: 1, due: 50, left: 0 },
])(
  "with a balance of $balance, a total of $total leaves $due due and $left carried",
  async ({ balance, total, due, left }) => {
    const { sim, stripe, customer, openInvoice } = await simulatedStripe();
    await stripe.customers.createBalanceTransaction(customer, { amount: balance, currency: "usd" });
    const invoice = await openInvoice(total);
    expect(invoice).toMatchObject({
      amount_due: due,
      ending_balance: left,
      status: due ? "open" : "paid",
    });
    const { data } = await stripe.customers.listBalanceTransactions(customer);
    expect(data.reduce((sum, move) => sum + move.amount, 0)).toBe(left);
    expect(sim.inspect.customer(customer).balance).toBe(left);
  },
);

test("voiding an invoice gives back the credit that it used", async () => {
  const { sim, stripe, customer, openInvoice } = await simulatedStripe();
  await stripe.customers.createBalanceTransaction(customer, { amount: -200, currency: "usd" });
  const { id } = await openInvoice(500);
  expect((await stripe.invoices.voidInvoice(id)).status).toBe("void");
  expect(sim.inspect.customer(customer).balance).toBe(-200);
});

test("an invoice takes pending items only when asked, and shows ten lines until they are listed", async () => {
  const { stripe, customer } = await simulatedStripe();
  for (let amount = 1; amount <= 12; amount++)
    await stripe.invoiceItems.create({ customer, amount });
  expect((await stripe.invoices.create({ customer })).total).toBe(0);
  const invoice = await stripe.invoices.create({
    customer,
    pending_invoice_items_behavior: "include",
  });
  expect([invoice.total, invoice.lines.data.length, invoice.lines.has_more]).toEqual([
    78,
    10,
    true,
  ]);
  expect(
    await stripe.invoices.listLineItems(invoice.id).autoPagingToArray({ limit: 99 }),
  ).toHaveLength(12);
});

test("credit notes lower an open invoice, and the one that clears it makes it paid", async () => {
  const { sim, stripe, customer, openInvoice, takeEvents } = await simulatedStripe();
  sim.saveCard(customer, "succeeds");
  const { id: invoice } = await openInvoice(500);
  expect(await stripe.creditNotes.create({ invoice, amount: 470 })).toMatchObject({
    type: "pre_payment",
  });
  expect(await stripe.invoices.retrieve(invoice)).toMatchObject({
    total: 500,
    amount_due: 30,
    amount_remaining: 30,
  });
  expect((await refusalOf(stripe.invoices.pay(invoice))).code).toBe("amount_too_small");
  expect((await refusalOf(stripe.invoices.voidInvoice(invoice))).message).toMatch(/credit notes/);
  expect(
    (await refusalOf(stripe.creditNotes.create({ invoice, amount: 31, credit_amount: 1 }))).param,
  ).toBe("amount");

  const lines = [{ type: "custom_line_item", description: "Unused", quantity: 2, unit_amount: 15 }];
  await stripe.creditNotes.create({ invoice, lines });
  expect(await stripe.invoices.retrieve(invoice)).toMatchObject({ status: "paid", amount_paid: 0 });
  expect(await takeEvents()).toContain("invoice.paid");
  expect(sim.inspect.customer(customer).balance).toBe(0);
  expect((await stripe.creditNotes.list({ invoice })).data.map((note) => note.amount)).toEqual([
    30, 470,
  ]);
});

test("a credit note beyond what is due must say where the excess goes", async () => {
  const { sim, stripe, customer, openInvoice } = await simulatedStripe();
  await stripe.customers.createBalanceTransaction(customer, { amount: -200, currency: "usd" });
  const { id: invoice } = await openInvoice(500);
  await refusalOf(stripe.creditNotes.create({ invoice, amount: 400 }));
  const note = await stripe.creditNotes.create({ invoice, amount: 400, credit_amount: 100 });
  expect(note).toMatchObject({ type: "mixed", pre_payment_amount: 300, post_payment_amount: 100 });
  expect(sim.inspect.customer(customer).balance).toBe(-100);
  expect((await refusalOf(stripe.creditNotes.voidCreditNote(note.id))).statusCode).toBe(400);
});

test("voiding a credit note raises the amount due again", async () => {
  const { stripe, openInvoice } = await simulatedStripe();
  const { id: invoice } = await openInvoice(500);
  const note = await stripe.creditNotes.create({ invoice, amount: 100 });
  await stripe.creditNotes.voidCreditNote(note.id);
  expect((await stripe.invoices.retrieve(invoice)).amount_remaining).toBe(500);
});
