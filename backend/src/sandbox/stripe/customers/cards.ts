import type Stripe from "stripe";
import type { Account } from "../account.ts";
import { invalid } from "../errors.ts";
import { emit } from "../events/emit.ts";
import { newId } from "../ids.ts";
import { updateCustomer } from "./customer.ts";

export const CARD_OUTCOMES = ["succeeds", "declines", "requires_action"] as const;
export type CardOutcome = (typeof CARD_OUTCOMES)[number];

/** Stripe's own test cards that can be saved, and then behave this way when charged. */
export const TEST_CARDS: Record<CardOutcome, { token: string; last4: string }> = {
  succeeds: { token: "pm_card_visa", last4: "4242" },
  declines: { token: "pm_card_chargeCustomerFail", last4: "0341" },
  requires_action: { token: "pm_card_authenticationRequired", last4: "3184" },
};

export interface Card
  extends Pick<
    Stripe.PaymentMethod,
    "id" | "object" | "created" | "customer" | "livemode" | "type"
  > {
  customer: string | null;
  card: Pick<Stripe.PaymentMethod.Card, "brand" | "exp_month" | "exp_year" | "last4">;
  internal: { outcome: CardOutcome };
}

/** Attaching a card does not make it the default. */
export function attachCard(account: Account, customerId: string, outcome: CardOutcome): Card {
  const customer = account.customers.require(customerId, "customer");
  const created = account.now(customer.test_clock);
  const card = account.cards.save({
    id: newId("pm"),
    object: "payment_method",
    card: {
      brand: "visa",
      exp_month: 12,
      exp_year: new Date(created * 1000).getUTCFullYear() + 4,
      last4: TEST_CARDS[outcome].last4,
    },
    created,
    customer: customer.id,
    livemode: false,
    type: "card",
    internal: { outcome },
  });
  emit(account, "payment_method.attached", card);
  return card;
}

/** What the portal does: the card is attached and becomes the default. */
export function saveCard(account: Account, customerId: string, outcome: CardOutcome): void {
  const card = attachCard(account, customerId, outcome);
  const customer = account.customers.require(customerId);
  customer.invoice_settings.default_payment_method = card.id;
  updateCustomer(account, customer);
}

export function detachCard(account: Account, card: Card): Card {
  if (!card.customer) throw invalid("This payment method is not attached to a customer.");
  const customer = account.customers.require(card.customer);
  if (customer.invoice_settings.default_payment_method === card.id) {
    customer.invoice_settings.default_payment_method = null;
    updateCustomer(account, customer);
  }
  const detached = account.cards.save({ ...card, customer: null });
  emit(account, "payment_method.detached", detached);
  return detached;
}

export function defaultCard(account: Account, customerId: string): Card | undefined {
  const id = account.customers.require(customerId).invoice_settings.default_payment_method;
  return id ? account.cards.get(id) : undefined;
}

export function requireDefaultCard(account: Account, customerId: string): Card {
  const card = defaultCard(account, customerId);
  if (card) return card;
  throw invalid("This customer has no attached payment source or default payment method.", {
    code: "resource_missing",
  });
}

export function requireAttachedCard(
  account: Account,
  customerId: string,
  cardId: string,
  param: string,
): Card {
  const card = account.cards.require(cardId, param);
  if (card.customer === customerId) return card;
  throw invalid(`The payment method ${cardId} is not attached to this customer.`, { param });
}
