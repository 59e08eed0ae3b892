import { plans } from "../../../src/platform/plans/plans.ts";

// What really happened, from Stripe's ledger and the wallet's, never from billing's own tables.

const DAY = 86_400;
const SHORTEST_MONTH = 28 * DAY;
const LONGEST_MONTH = 31 * DAY;

export const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);

export function runningPaidRelays(world) {
  return world.relays().filter(({ status, plan }) => status === "active" && plan !== "free");
}

export function lightningFor(world, { number }) {
  return world.wallets.received().filter(({ description }) => description.endsWith(` ${number}`));
}

function paidByCard({ amount_paid, amount_paid_off_stripe }) {
  return amount_paid - amount_paid_off_stripe;
}

export function receivedFor(world, invoice) {
  return paidByCard(invoice) + sum(lightningFor(world, invoice).map(({ cents }) => cents));
}

export function owed(world) {
  return world
    .stripeInvoices()
    .filter(({ status }) => status === "open" || status === "uncollectible")
    .filter((invoice) => lightningFor(world, invoice).length === 0);
}

export function pastDueDate(world) {
  return owed(world).filter(({ due_date }) => due_date <= world.clock.seconds());
}

/** An outside cancellation calls in what is owed when we hear of it, at the next calm at latest. */
export function mayBeCalledIn(world, id) {
  return world.endedFromOutside || world.calledIn.has(id);
}

export function mayBeOverdue(world) {
  const now = world.clock.seconds();
  return owed(world).filter(({ id, due_date }) => due_date <= now || mayBeCalledIn(world, id));
}

export function liveSubscriptions(world) {
  return world.subscriptions().filter(({ status }) => status !== "canceled");
}

/**
 * The least and the most that the next `seconds` should cost. They differ only for time that no
 * subscription is billing rightly, which belongs to no month of a known length.
 */
export function costOfWaiting(world, seconds) {
  const wanted = sum(runningPaidRelays(world).map(({ plan }) => plans[plan].amount));
  const items = liveSubscriptions(world)[0]?.items.data ?? [];
  const month = items[0] ? items[0].current_period_end - items[0].current_period_start : 0;
  const isWholeMonth = month >= SHORTEST_MONTH && month % DAY === 0;
  const billed = isWholeMonth
    ? sum(items.map((item) => item.price.unit_amount * item.quantity))
    : 0;
  const exact = billed === 0 ? 0 : (billed * seconds) / month;
  const rest = [SHORTEST_MONTH, LONGEST_MONTH].map((days) => ((wanted - billed) * seconds) / days);
  return { least: exact + Math.min(...rest), most: exact + Math.max(...rest) };
}
