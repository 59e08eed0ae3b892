import { onTestFinished } from "vitest";
import { billingWorld } from "./billing-world.ts";
import { modelWallets } from "./model-wallets.ts";

export const MINUTE = 60;
export const HOUR = 3600;
export const DAY = 86_400;
/** From the making of a BOLT11 to the look-up that may call it unpaid. */
export const UNTIL_CONFIRMED = 15 * MINUTE + 3 * HOUR;

/** A billing world that ends with the test. It starts on the first day of a 30-day month. */
export async function openWorld(options = {}) {
  const world = await billingWorld({ startWallets: modelWallets, ...options });
  onTestFinished(() => world.close());
  return world;
}

/** Creates a relay, lets billing settle, and gives the relay and its invoice. */
export async function billedRelay(world, plan = "basic") {
  const relay = world.createRelay(plan);
  await world.advance();
  return { relay, invoice: world.invoices().at(-1) };
}

export function cardCharges({ sim }) {
  return sim.requests.filter(
    ({ route, params }) => route.endsWith("/pay") && params.payment_method,
  );
}

export const amountsDue = (world) => world.invoices().map(({ amount_due }) => amount_due);
export const statuses = (world) => world.relays().map(({ status }) => status);
export const noticeTypes = (world) => world.notices().map(({ type }) => type);
