import fc from "fast-check";
import { MODEL_WALLET_URL } from "../../support/model-wallets.ts";

const HOUR = 3600;
const DAY = 24 * HOUR;

const which = fc.nat(11);
const pick = (list, index) => list[index % list.length];

/** Each step is `[weight, its argument, what it does]`. */
const STEPS = {
  create: [
    5,
    fc.constantFrom("basic", "basic", "growth"),
    (world, plan) => world.createRelay(plan),
  ],
  changePlan: [
    4,
    fc.tuple(which, fc.constantFrom("free", "basic", "growth")),
    (world, [index, plan]) => onRelay(world, index, (relay) => world.changePlan(relay, plan)),
  ],
  pause: [
    3,
    which,
    (world, index) => onRelay(world, index, (relay) => stop(world, relay, "pause")),
  ],
  hold: [1, which, (world, index) => onRelay(world, index, (relay) => stop(world, relay, "hold"))],
  resume: [3, which, (world, index) => onRelay(world, index, (relay) => resume(world, relay))],
  saveCard: [
    2,
    fc.constantFrom("succeeds", "succeeds", "declines", "declines", "requires_action"),
    (world, outcome) => world.saveCard(outcome),
  ],
  saveWallet: [
    3,
    fc.constantFrom("pays", "empty", "empty", "silent", "lies", "mute", "slow", "slow", "none"),
    saveWallet,
  ],
  showQr: [3, which, (world, index) => onInvoice(world, index, (each) => showQr(world, each))],
  payShownQr: [2, which, (world) => world.qr && world.wallets.payByPhone(world.qr)],
  payByQr: [2, which, (world, index) => onInvoice(world, index, (each) => payByQr(world, each))],
  payNow: [
    3,
    fc.tuple(which, fc.constantFrom("card", "nwc")),
    (world, [index, method]) => onInvoice(world, index, (each) => world.pay(each, method)),
  ],
  payEveryWay: [
    2,
    which,
    (world, index) => onInvoice(world, index, (each) => payEveryWay(world, each)),
  ],
  payOnStripesPage: [1, which, (world, index) => atStripe(world, index, "payOnHostedPage")],
  operator: [1, fc.tuple(which, fc.constantFrom("void", "write off", "cancel", "unpaid")), operate],
  outage: [
    1,
    fc.constantFrom("stripe", "wallet"),
    (world, part) => world.faults.toggleOutage(part),
  ],
  wait: [
    14,
    fc.constantFrom(5, 5, 600, 1200, 4 * HOUR, DAY, DAY, 3 * DAY, 6 * DAY, 8 * DAY, 20 * DAY),
    (world, seconds) => world.wait(seconds),
  ],
  /** Until a minute before the next invoice is overdue. */
  waitForDeadline: [3, which, waitForDeadline],
  calm: [1, which, (world) => world.calm()],
};

function onRelay(world, index, act) {
  const relay = pick(world.relays(), index);
  return relay && act(relay);
}

function stop(world, relay, how) {
  world[how](relay);
  world.stopped.add(relay.id);
}

function resume(world, relay) {
  world.resume(relay);
  world.stopped.delete(relay.id);
}

function onInvoice(world, index, act) {
  const owed = world.invoices().filter(({ amount_remaining }) => amount_remaining > 0);
  return owed.length > 0 && act(pick(owed, index));
}

function saveWallet(world, temper) {
  world.saveWallet(temper === "none" ? "" : MODEL_WALLET_URL);
  if (temper !== "none") world.wallets.temper = temper;
}

async function showQr(world, invoice) {
  world.qr = (await world.showQr(invoice)).bolt11;
}

async function payByQr(world, invoice) {
  await showQr(world, invoice);
  world.wallets.payByPhone(world.qr);
}

function payEveryWay(world, invoice) {
  const ways = [world.pay(invoice, "nwc"), world.pay(invoice, "card"), showQr(world, invoice)];
  return Promise.allSettled([...ways, world.runner.settle()]);
}

function atStripe(world, index, action) {
  const open = world.stripeInvoices().filter(({ status }) => status === "open");
  if (open.length > 0) world.sim.outside[action](pick(open, index).id);
}

function operate(world, [index, action]) {
  if (action === "void") return atStripe(world, index, "voidInvoice");
  if (action === "write off") return atStripe(world, index, "markUncollectible");
  const live = world.subscriptions().find(({ status }) => status !== "canceled");
  if (!live) return;
  world.sim.outside[action === "cancel" ? "cancelSubscription" : "markUnpaid"](live.id);
  world.endedFromOutside = world.clock.seconds();
}

function waitForDeadline(world) {
  const now = world.clock.seconds();
  const open = world.stripeInvoices().filter(({ status }) => status === "open");
  const deadline = open.find(({ due_date }) => due_date > now + 60)?.due_date;
  return deadline && world.wait(deadline - 60 - now);
}

const step = fc.oneof(
  ...Object.entries(STEPS).map(([name, [weight, argument]]) => ({
    weight,
    arbitrary: fc.tuple(fc.constant(name), argument),
  })),
);

export const history = fc.record({
  /** Days after 1 January, so that months of every length and their last days come up. */
  startDay: fc.nat(120),
  faultSeed: fc.integer(),
  faultRate: fc.constantFrom(0, 0.05, 0.15, 0.3),
  steps: fc.array(step, { minLength: 25, maxLength: 45, size: "max" }),
});

export function takeStep(world, [name, argument]) {
  return STEPS[name][2](world, argument);
}
