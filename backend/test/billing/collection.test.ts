import { describe, expect, test } from "vitest";
import { unknown } from "../../src/nostr/nwc/outcome.ts";
import { beginAttempt } from "../../src/platform/billing/collection/attempts.ts";
import { countedCollections } from "../../src/platform/billing/collection/collection-counts.ts";
import { moneyOverview } from "../../src/platform/billing/money-overview.ts";
import { errorAnswer } from "../../src/sandbox/stripe/errors.ts";
import {
  billedRelay,
  cardCharges,
  DAY,
  HOUR,
  MINUTE,
  noticeTypes,
  openWorld,
  statuses,
  UNTIL_CONFIRMED,
} from "../support/billing-cases.ts";
import { MODEL_WALLET_URL } from "../support/model-wallets.ts";
import { PAGES_URL } from "../support/stripe-simulator.ts";

async function worldWith({ wallet = undefined, card = undefined }) {
  const world = await openWorld();
  if (card) world.saveCard(card);
  if (wallet) world.saveWallet(MODEL_WALLET_URL);
  world.wallets.temper = wallet;
  await world.advance();
  return { world, ...(await billedRelay(world)) };
}

const methods = (world) => world.invoices().map(({ paid_method }) => paid_method);

describe("a round of collection", () => {
  test("tries the wallet before the card", async () => {
    const { world } = await worldWith({ wallet: "pays", card: "succeeds" });
    await world.advance(DAY);
    expect([methods(world), cardCharges(world), noticeTypes(world)]).toEqual([
      ["nwc"],
      [],
      ["paid"],
    ]);
  });

  test.for(["empty", "silent", "lies"])(
    "charges the card only three hours after the BOLT11 of a wallet that is %s has expired",
    async (wallet) => {
      const { world } = await worldWith({ wallet, card: "succeeds" });
      await world.advance(UNTIL_CONFIRMED - 1);
      expect(cardCharges(world)).toEqual([]);
      await world.advance(1);
      expect(methods(world)).toEqual(["card"]);
      expect(world.tenant()).toMatchObject({ nwc_error: expect.any(String), past_due_at: null });
      expect(countedCollections(world.db)).toEqual([
        { method: "nwc", outcome: "failed", count: 1 },
        { method: "card", outcome: "paid", count: 1 },
      ]);
    },
  );

  test("comes again daily, and warns only once", async () => {
    const { world } = await worldWith({ card: "declines" });
    await world.advance(3 * DAY);
    expect(cardCharges(world)).toHaveLength(4);
    expect(world.notices()).toMatchObject([
      { type: "failed", text: expect.stringMatching(/declined.*8 April 2027/) },
    ]);
  });

  test("clears the wallet's error when it pays on a later day", async () => {
    const { world } = await worldWith({ wallet: "empty" });
    expect(world.tenant().nwc_error).toContain("INSUFFICIENT_BALANCE");
    world.wallets.temper = "pays";
    await world.advance(DAY);
    expect(world.tenant()).toMatchObject({ nwc_error: null, past_due_at: null });
  });

  test("starts at once when a wallet is added, with the BOLT11 of the QR code", async () => {
    const { world, invoice } = await worldWith({});
    const { bolt11 } = await world.showQr(invoice);
    world.saveWallet(MODEL_WALLET_URL);
    world.wallets.temper = "pays";
    await world.advance();
    expect(world.wallets.received()).toMatchObject([{ bolt11, payer: "wallet" }]);
  });

  test("starts at once when a card is added after the wallet has refused", async () => {
    const { world } = await worldWith({ wallet: "empty" });
    world.saveCard("succeeds");
    await world.advance();
    expect(methods(world)).toEqual(["card"]);
  });

  test("sends a card that needs 3-D Secure to Stripe's page", async () => {
    const { world, invoice } = await worldWith({ card: "requires_action" });
    expect(invoice.card_action_url).toBe(`${PAGES_URL}/invoices/${invoice.id}`);
    world.sim.outside.payOnHostedPage(invoice.id);
    await world.advance();
    expect(world.invoices()).toMatchObject([{ paid_method: "card", card_action_url: null }]);
  });

  test("makes no BOLT11 without a price, and turns to the card after an hour", async () => {
    const world = await openWorld();
    world.wallets.rate.current = async () => undefined;
    world.saveWallet(MODEL_WALLET_URL);
    world.saveCard("succeeds");
    const { invoice } = await billedRelay(world);
    await expect(world.showQr(invoice)).rejects.toMatchObject({ code: "unavailable" });
    expect(methods(world)).toEqual([null]);
    await world.advance(HOUR);
    expect(methods(world)).toEqual(["card"]);
  });

  test("takes cards alone where the operator has no wallet", async () => {
    const world = await openWorld({ startWallets: undefined });
    const { invoice } = await billedRelay(world);
    expect(world.notices()[0].text).toContain("You can pay by card here");
    await expect(world.showQr(invoice)).rejects.toMatchObject({ code: "unavailable" });
    world.saveCard("succeeds");
    await world.advance();
    expect(methods(world)).toEqual(["card"]);
  });
});

describe("one attempt at a time", () => {
  test("is all that the database allows", async () => {
    const { world, invoice } = await worldWith({ wallet: "silent" });
    const second = { invoice: invoice.id, method: "card", key: "another" };
    expect(() => beginAttempt(world.db, second)).toThrow(/UNIQUE/);
  });

  test("keeps the card and a new BOLT11 back while an auto-pay is unresolved", async () => {
    const { world, invoice } = await worldWith({ wallet: "slow", card: "succeeds" });
    await world.advance(20 * MINUTE);
    await expect(world.pay(invoice, "card")).rejects.toMatchObject({ code: "payment-in-progress" });
    await expect(world.showQr(invoice)).rejects.toMatchObject({ code: "payment-in-progress" });
    await world.advance(DAY);
    expect([methods(world), cardCharges(world)]).toEqual([["nwc"], []]);
  });

  test("keeps a BOLT11 back while a charge is unresolved", async () => {
    const world = await openWorld();
    world.saveCard("succeeds");
    world.seams.aroundRequest = ({ route }, execute) =>
      route.endsWith("/pay") ? errorAnswer(500) : execute();
    const { invoice } = await billedRelay(world);
    await expect(world.showQr(invoice)).rejects.toMatchObject({ code: "payment-in-progress" });

    world.seams.aroundRequest = undefined;
    await world.advance();
    expect(methods(world)).toEqual(["card"]);
    expect(new Set(cardCharges(world).map((charge) => charge.idempotencyKey)).size).toBe(1);
  });
});

describe("a tenant who asks for the card", () => {
  async function withQrAndCard() {
    const { world, invoice } = await worldWith({});
    const { bolt11 } = await world.showQr(invoice);
    world.saveCard("succeeds");
    await world.advance();
    return { world, invoice, bolt11 };
  }

  test("is not charged if the last look-up finds the QR code paid", async () => {
    const { world, invoice, bolt11 } = await withQrAndCard();
    world.wallets.payByPhone(bolt11);
    await world.pay(invoice, "card");
    expect([methods(world), cardCharges(world)]).toEqual([["lightning"], []]);
  });

  test("and then pays the QR code too is credited, and admins see it", async () => {
    const { world, invoice, bolt11 } = await withQrAndCard();
    await world.pay(invoice, "card");
    world.wallets.payByPhone(bolt11);
    await world.advance();
    expect([methods(world), world.balance()]).toEqual([["card"], -500]);
    expect(moneyOverview(world.db, 0).double_payments).toMatchObject([
      { invoice: invoice.id, amount: 500, credited: true },
    ]);
  });
});

describe("falling behind", () => {
  test("brings a warning, a reminder on day 5 and suspension on day 7", async () => {
    const { world, relay } = await worldWith({});
    const [paused] = [world.createRelay(), world.createRelay("free")];
    world.pause(paused);
    await world.advance(5 * DAY - 1);
    expect(noticeTypes(world)).toEqual(["due"]);
    await world.advance(2 * DAY);
    expect([noticeTypes(world), statuses(world)[0]]).toEqual([["due", "reminder"], "active"]);

    await world.advance(1);
    expect(statuses(world)).toEqual(["delinquent", "inactive", "active"]);
    const upgrade = async () => world.changePlan(relay, "growth");
    for (const more of [
      async () => world.createRelay(),
      async () => world.resume(paused),
      upgrade,
    ]) {
      await expect(more()).rejects.toMatchObject({ code: "payment-required" });
    }
    expect((await world.changePlan(relay, "free")).status).toBe("active");
    const { overdue_invoices } = moneyOverview(world.db, world.clock.seconds());
    expect(overdue_invoices).toEqual({ count: 1, amount: 117 });
  });

  test("tells the tenant of a suspension even if the process dies just before the notice", async () => {
    const { world } = await worldWith({});
    await world.advance(7 * DAY - 1);
    world.seams.beforeQuery = (_query, params) => {
      if (params.includes("suspended")) throw new Error("The process has died.");
    };
    await world.advance(1);
    world.seams.beforeQuery = undefined;
    world.restart();
    await world.advance();
    expect(noticeTypes(world)).toEqual(["due", "reminder", "suspended"]);
  });

  test("ends with a Lightning payment even while Stripe is down", async () => {
    const { world, invoice } = await worldWith({});
    await world.advance(8 * DAY);
    world.seams.aroundRequest = () => errorAnswer(503);
    world.wallets.payByPhone((await world.showQr(invoice)).bolt11);
    await world.advance();
    expect([statuses(world), world.tenant().past_due_at]).toEqual([["active"], null]);
    expect(world.invoices()).toMatchObject([{ status: "open", amount_remaining: 0 }]);

    world.seams.aroundRequest = undefined;
    await world.advance();
    expect(world.stripeInvoices()[0]).toMatchObject({
      status: "paid",
      amount_paid_off_stripe: 117,
    });
  });

  test("suspends nobody while our wallet cannot say whether they paid", async () => {
    const { world, invoice } = await worldWith({});
    await world.advance(7 * DAY - MINUTE);
    const { bolt11 } = await world.showQr(invoice);
    const { around } = world.wallets;
    world.wallets.around = () => unknown("The wallet did not answer.");
    world.wallets.payByPhone(bolt11);
    await world.advance(DAY);
    world.wallets.around = around;
    await world.advance();
    expect(noticeTypes(world)).toEqual(["due", "reminder", "paid"]);
  });

  test("counts an uncollectible invoice as owed, and credits its unused time once paid", async () => {
    const { world, invoice } = await worldWith({});
    world.sim.outside.markUncollectible(invoice.id);
    await world.advance(7 * DAY);
    expect([statuses(world), world.balance()]).toEqual([["delinquent"], 0]);
    world.wallets.payByPhone((await world.showQr(invoice)).bolt11);
    await world.advance();
    expect(world.invoices()).toMatchObject([{ amount_paid: 500 }, { amount_due: 117 }]);
  });
});
