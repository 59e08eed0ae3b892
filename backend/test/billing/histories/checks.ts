import { activity } from "../../../src/platform/activity/tables.ts";
import { moneyOverview } from "../../../src/platform/billing/money-overview.ts";
import { PRICE_IDS } from "../../../src/sandbox/stripe/prices.ts";
import * as truth from "./truth.ts";

const { sum } = truth;
const DAY = 86_400;

/** Promise 2, as each card is charged. */
export function observeRequest(world, { route, path, params }, execute) {
  if (!route.endsWith("/pay") || params.paid_out_of_band) return execute();
  const find = () => world.stripeInvoices().find(({ id }) => path.includes(id));
  const wasPaid = find().status === "paid";
  const answer = execute();
  if (wasPaid || find().status !== "paid") return answer;
  world.chargedByUs.add(find().id);
  const isSecond = truth.lightningFor(world, find()).length > 0;
  world.require(2, !isSecond, "a card was charged for an invoice that Lightning had paid");
  return answer;
}

/** Promise 2, as each wallet is asked. */
export function checkPayRequest(world, bolt11) {
  const invoice = world.stripeInvoices().find(({ number }) => bolt11.description.endsWith(number));
  const others = truth.lightningFor(world, invoice).filter((paid) => paid !== bolt11);
  const isOwed = invoice.status !== "paid" && others.length === 0;
  world.require(2, isOwed || bolt11.payer, "a wallet was asked to pay an invoice that was paid");
}

/** Promise 3, as each relay is suspended. */
export function checkSuspension(world) {
  world.require(3, truth.mayBeOverdue(world).length > 0, "suspended with nothing overdue");
}

/** Whenever time is about to pass. */
export function checkAtRest(world) {
  for (const { id, status } of world.relays()) {
    world.require(4, !world.stopped.has(id) || status === "inactive", "a paused relay was woken");
  }
  const received = sum(world.stripeInvoices().map((invoice) => truth.receivedFor(world, invoice)));
  world.require(1, -world.balance() <= received + 2, "credit for time that was never paid for");
  world.require(1, truth.liveSubscriptions(world).length <= 1, "two subscriptions at once");
  if (world.failingJobs().length > 0) return;
  const isLate = truth.pastDueDate(world).length > 0 && truth.runningPaidRelays(world).length > 0;
  world.require(3, !isLate, "paid relays run on although an invoice is overdue");
}

/** Once the faults have stopped and all work has settled. */
export function checkCalm(world) {
  const failing = world.failingJobs().map(({ error }) => error);
  world.require(1, failing.length === 0, `jobs still fail: ${failing}`);
  const items = truth.liveSubscriptions(world).flatMap((each) => each.items.data);
  for (const [plan, price] of Object.entries(PRICE_IDS)) {
    const running = truth.runningPaidRelays(world).filter((relay) => relay.plan === plan);
    const item = items.find((each) => each.price.id === price);
    const quantity = item?.quantity ?? 0;
    world.require(1, quantity === running.length, `${quantity} ${plan} for ${running.length}`);
    const areLabelled = running.every((relay) => relay.stripe_subscription_item_id === item?.id);
    world.require(1, areLabelled, "a relay does not name its subscription item");
  }
  const suspended = world.relays().some(({ status }) => status === "delinquent");
  world.require(4, !suspended || truth.mayBeOverdue(world).length > 0, "not restored after paying");
  const isClear = truth.owed(world).length > 0 || world.tenant().past_due_at === null;
  world.require(4, isClear, "past due with nothing owed");
  checkDoublePayments(world);
  checkNotices(world);
}

function checkDoublePayments(world) {
  const { double_payments } = moneyOverview(world.db, world.clock.seconds());
  for (const invoice of world.stripeInvoices()) {
    const byWallet = truth.lightningFor(world, invoice).filter(({ payer }) => payer === "wallet");
    const collections = byWallet.length + Number(world.chargedByUs.has(invoice.id));
    world.require(2, collections <= 1, "an invoice was collected twice");
    const surplus = Math.max(0, truth.receivedFor(world, invoice) - invoice.amount_paid);
    const shown = double_payments.filter((each) => each.invoice === invoice.id && each.credited);
    const credited = sum(shown.map(({ amount }) => amount));
    world.require(2, credited >= surplus, `${surplus} too much arrived and ${credited} is shown`);
  }
}

/** How many times billing changed a tenant's relays in one go. */
function occasions(world, type) {
  const rows = world.db.select().from(activity).all();
  const matches = (row) => row?.activity_type === type && row.actor === null;
  return rows.filter((row, at) => matches(row) && !matches(rows[at - 1])).length;
}

function checkNotices(world) {
  const now = world.clock.seconds();
  const count = (type, invoice) =>
    world.notices().filter((each) => each.type === type && (!invoice || each.invoice === invoice))
      .length;
  for (const invoice of world.stripeInvoices()) {
    for (const type of ["due", "failed", "reminder", "suspended", "paid"]) {
      world.require(5, count(type, invoice.id) <= 1, `two ${type} notices for one invoice`);
    }
    const wasPaid = invoice.status === "paid" && invoice.amount_paid > 0;
    const isThanked = count("paid", invoice.id) === 1;
    const needsThanks = wasPaid && truth.receivedFor(world, invoice) > 0;
    world.require(5, isThanked || !needsThanks, "no notice of a payment");
  }
  for (const { id, created, due_date } of truth.owed(world)) {
    const isWarned = count("due", id) + count("failed", id) > 0;
    world.require(5, isWarned || now < created + DAY / 2, "no warning");
    const needsReminder = now >= due_date - 2 * DAY && now < due_date;
    const isReminded = count("reminder", id) > 0 || truth.mayBeCalledIn(world, id);
    world.require(5, isReminded || !needsReminder, "no reminder");
  }
  const suspensions = occasions(world, "mark_relay_delinquent");
  world.require(5, count("suspended") === suspensions, "suspensions and their notices differ");
  const restorations = occasions(world, "activate_relay");
  world.require(5, count("restored") === restorations, "restorations and their notices differ");
}

/** Promise 1, once every relay has stopped and every invoice is paid. */
export function checkMoney(world) {
  const invoices = world.stripeInvoices();
  const spent = sum(invoices.map((each) => truth.receivedFor(world, each))) + world.balance();
  const forgiven = sum(invoices.map(({ status, total }) => (status === "void" ? total : 0)));
  // Every prorated line and every credit is rounded to a cent.
  const lines = sum(invoices.map((each) => each.lines.data.length));
  const rounding = 1 + lines + world.changes / 2;
  const least = world.cost.least - forgiven - rounding;
  const most = world.cost.most + rounding;
  world.require(1, spent >= least && spent <= most, `${spent} was paid, not ${least} to ${most}`);
}
