import type Stripe from "stripe";
import { newId } from "../ids.ts";
import { CURRENCY, type Price } from "../prices.ts";
import type { SubscriptionItem } from "../subscriptions/subscription.ts";
import type { InvoiceItem } from "./items.ts";

/** A line before it is on an invoice. */
export type Charge = Pick<
  Stripe.InvoiceLineItem,
  "amount" | "description" | "metadata" | "parent" | "period" | "pricing" | "quantity"
>;

export type Line = Charge &
  Pick<Stripe.InvoiceLineItem, "id" | "object" | "currency" | "invoice" | "livemode" | "subtotal">;

export function pricingOf(price: Price): Stripe.InvoiceLineItem.Pricing {
  return {
    type: "price_details",
    price_details: { price: price.id, product: price.product },
    unit_amount_decimal: null,
  };
}

export function periodCharge(item: SubscriptionItem, isTrial: boolean): Charge {
  const { price, quantity } = item;
  const each = `$${(price.unit_amount / 100).toFixed(2)}`;
  return {
    amount: isTrial ? 0 : price.unit_amount * quantity,
    description: isTrial
      ? `Trial period for ${price.nickname}`
      : `${quantity} × ${price.nickname} (at ${each} / month)`,
    metadata: {},
    parent: subscriptionItemParent(item.subscription, item.id, null),
    period: { start: item.current_period_start, end: item.current_period_end },
    pricing: pricingOf(price),
    quantity,
  };
}

export function itemCharge(item: InvoiceItem): Charge {
  const { amount, description, period, pricing, quantity } = item;
  const metadata = item.metadata ?? {};
  return { amount, description, metadata, parent: parentOf(item), period, pricing, quantity };
}

export function toLine(charge: Charge, invoice: string): Line {
  return {
    id: newId("il"),
    object: "line_item",
    currency: CURRENCY,
    invoice,
    livemode: false,
    subtotal: charge.amount,
    ...charge,
  };
}

function parentOf(item: InvoiceItem): Stripe.InvoiceLineItem.Parent {
  const details = item.parent?.subscription_details;
  if (details?.subscription_item) {
    return subscriptionItemParent(details.subscription, details.subscription_item, item.id);
  }
  return {
    type: "invoice_item_details",
    invoice_item_details: {
      invoice_item: item.id,
      proration: false,
      proration_details: null,
      subscription: details?.subscription ?? null,
    },
    subscription_item_details: null,
  };
}

function subscriptionItemParent(
  subscription: string,
  subscriptionItem: string,
  prorationItem: string | null,
): Stripe.InvoiceLineItem.Parent {
  return {
    type: "subscription_item_details",
    invoice_item_details: null,
    subscription_item_details: {
      invoice_item: prorationItem,
      proration: prorationItem !== null,
      proration_details: null,
      subscription,
      subscription_item: subscriptionItem,
    },
  };
}
