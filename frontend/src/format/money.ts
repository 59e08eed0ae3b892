import { plural } from "./quantity.ts";

export function formatMoney(cents: number, currency = "usd"): string {
  return new Intl.NumberFormat("en", { style: "currency", currency }).format(cents / 100);
}

/** A plan's price: "$5" rather than "$5.00". */
export function formatPrice(cents: number): string {
  return formatMoney(cents).replace(/\.00$/, "");
}

export function formatSats(sats: number): string {
  return plural(sats, "sat");
}
