import fc from "fast-check";
import { MODEL_WALLET_URL } from "../../support/model-wallets.ts";

const HOUR = 3600;
const DAY = 24 * HOUR;

const which = fc.nat(11);
const pick = (list, index) => list[index % list.length];

const card = fc.constantFrom("succeeds", "succeeds", "declines", "declines", "requires_action");
const temper = fc.constantFrom("pays", "empty", "empty", "silent", "lies", "mute", "slow", "slow");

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
  saveCard: [2, card, (world, outcome) => world.saveCard(outcome)],
  saveWallet: [3, fc.option(temper), saveWallet],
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
    2,
    fc.tuple(fc.constantFrom("stripe", "wallet"), fc.constantFrom(HOUR, DAY, 2 * DAY, 4 * DAY)),
    (world, [part, seconds]) => world.faults.takeDown(part, seconds),
  ],
  wait: [
    14,
    fc.constantFrom(5, 5, 600, 1200, 4 * HOUR, DAY, DAY, 3 * DAY, 6 * DAY, 8 * DAY, 20 * DAY),
    (world, seconds) => world.wait(seconds),
  ],
  /** Until a minute before the next invoice is overdue. */
  waitForDeadline: [3, which, waitForDeadline],
  payEverything: [3, which, payEverything],
  payAtTheLastMinute: [3, fc.boolean(), payAtTheLastMinute],
  payByQrAndCard: [3, fc.boolean(), payByQrAndCard],
  fallBehind: [2, which, (world) => runUpDebt(world).then(() => world.wait(8 * DAY))],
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
  world.saveWallet(temper ? MODEL_WALLET_URL : "");
  if (temper) world.wallets.temper = temper;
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
  const open = world
    .stripeInvoices()
    .filter(({ status, amount_remaining }) => status === "open" && amount_remaining >= 50);
  if (open.length > 0) world.sim.outside[action](pick(open, index).id);
}

function operate(world, [index, action]) {
  if (action === "void") return atStripe(world, index, "voidInvoice");
  if (action === "write off") return atStripe(world, index, "markUncollectible");
  const live = world.subscriptions().find(({ status }) => status !== "canceled");
  if (!live) return;
  world.sim.outside[action === "cancel" ? "cancelSubscription" : "markUnpaid"](live.id);
  world.endedFromOutside = true;
}

function waitForDeadline(world) {
  const now = world.clock.seconds();
  const open = world.stripeInvoices().filter(({ status }) => status === "open");
  const deadline = open.find(({ due_date }) => due_date > now + 60)?.due_date;
  return deadline && world.wait(deadline - 60 - now);
}

async function payEverything(world) {
  const owed = world.invoices().filter(({ amount_remaining }) => amount_remaining > 0);
  for (const invoice of owed) await payByQr(world, invoice);
  await world.wait(5);
}

/** Leaves an invoice that nothing will pay automatically, for the steps that chance seldom makes. */
async function runUpDebt(world) {
  world.saveWallet("");
  world.saveCard("declines");
  if (!world.invoices().some(({ amount_remaining }) => amount_remaining > 0)) world.createRelay();
  await world.wait(5);
}

async function payAtTheLastMinute(world, byQr) {
  await runUpDebt(world);
  await waitForDeadline(world);
  if (byQr) await onInvoice(world, 0, (invoice) => payByQr(world, invoice));
  else atStripe(world, 0, "payOnHostedPage");
  await world.wait(600, { polls: false });
}

async function payByQrAndCard(world, qrFirst) {
  await runUpDebt(world);
  await onInvoice(world, 0, async (invoice) => {
    await showQr(world, invoice);
    world.saveCard("succeeds");
    if (qrFirst) world.wallets.payByPhone(world.qr);
    await world.pay(invoice, "card");
    world.wallets.payByPhone(world.qr);
  });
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
  card: fc.option(card, { freq: 2 }),
  wallet: fc.option(temper, { freq: 2 }),
  faultSeed: fc.integer(),
  faultRate: fc.constantFrom(0, 0.05, 0.15, 0.3),
  steps: fc.array(step, { minLength: 25, maxLength: 45, size: "max" }),
});

export function takeStep(world, [name, argument]) {
  return STEPS[name][2](world, argument);
}
