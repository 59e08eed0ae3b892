import type Stripe from "stripe";
import { noSuch } from "./errors.ts";

export const CURRENCY = "usd";
/** The least that Stripe charges in this currency, in cents. */
export const MINIMUM_CHARGE = 50;

export const PRICE_IDS = { basic: "price_sandbox_basic", growth: "price_sandbox_growth" };

export interface Price
  extends Pick<
    Stripe.Price,
    | "id"
    | "object"
    | "active"
    | "billing_scheme"
    | "currency"
    | "livemode"
    | "nickname"
    | "product"
    | "recurring"
    | "type"
    | "unit_amount"
  > {
  product: string;
  unit_amount: number;
}

export const PRICES = [
  monthlyPrice(PRICE_IDS.basic, "Basic", 500),
  monthlyPrice(PRICE_IDS.growth, "Growth", 2500),
];

function monthlyPrice(id: string, nickname: string, cents: number): Price {
  return {
    id,
    object: "price",
    active: true,
    billing_scheme: "per_unit",
    currency: CURRENCY,
    livemode: false,
    nickname,
    product: id.replace("price", "prod"),
    recurring: {
      interval: "month",
      interval_count: 1,
      meter: null,
      trial_period_days: null,
      usage_type: "licensed",
    },
    type: "recurring",
    unit_amount: cents,
  };
}

export function requirePrice(id: string, param?: string): Price {
  const price = PRICES.find((each) => each.id === id);
  if (!price) throw noSuch("price", id, param);
  return price;
}
