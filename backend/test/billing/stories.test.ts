import { finalizeEvent } from "nostr-tools/pure";
import { Relay } from "nostr-tools/relay";
import { afterAll, beforeAll, expect, test } from "vitest";
import { newRelay, newTenant } from "../support/api-client.ts";
import { DAY, HOUR } from "../support/billing-cases.ts";
import { readMessages } from "../support/read-messages.ts";
import { runMoorage } from "../support/run-moorage.ts";
import { advance, connectWallet, invoicesOf } from "../support/sandbox-billing.ts";

let moorage;
beforeAll(async () => {
  moorage = await runMoorage();
});
afterAll(() => moorage.stop());

const signed = ({ secretKey }, template) =>
  finalizeEvent({ created_at: Math.floor(Date.now() / 1000), content: "", ...template }, secretKey);

async function announceInbox(tenant, relayUrl) {
  const relay = await Relay.connect(relayUrl);
  await relay.publish(signed(tenant, { kind: 10002, tags: [["r", relayUrl]] }));
  await relay.publish(signed(tenant, { kind: 10050, tags: [["relay", relayUrl]] }));
  relay.close();
}

/** Whether the relay takes a note from nostr-tools. */
async function isServed(tenant, { path_url }) {
  const relay = new Relay(path_url);
  try {
    await relay.connect();
    await relay.publish(signed(tenant, { kind: 1, tags: [], content: crypto.randomUUID() }));
    return true;
  } catch {
    return false;
  } finally {
    relay.close();
  }
}

test("a tenant with no card and no email runs two paid relays for three months on auto-pay", async () => {
  const tenant = await newTenant(moorage);
  const wallet = await connectWallet(tenant, 100_000);
  const relay = await newRelay(tenant, { plan: "basic", policy_public_write: true });
  await newRelay(tenant, { plan: "growth" });
  await advance(tenant, 45 * DAY);
  await moorage.restart({ signal: "SIGKILL" });
  await advance(tenant, 43 * DAY);

  const invoices = await invoicesOf(tenant);
  const paid = invoices.reduce((sum, { amount_paid }) => sum + amount_paid, 0);
  expect(new Set(invoices.map(({ status, paid_method }) => `${status} ${paid_method}`))).toEqual(
    new Set(["paid nwc"]),
  );
  // A cent less where the second relay missed the first one's invoice by a moment.
  expect([8999, 9000]).toContain(paid);
  const { data } = await tenant.get(`/sandbox/wallets/${wallet.id}`);
  expect(data.balance_sats).toBe(100_000 - paid * 10);
  expect((await tenant.get(`/tenants/${tenant.pubkey}`)).data).toMatchObject({
    card_is_set: false,
    past_due_at: null,
    nwc_error: null,
  });
  expect(await isServed(tenant, relay)).toBe(true);
  expect(moorage.output()).not.toContain(new URL(wallet.nwc_url).searchParams.get("secret"));
});

test("another is warned, is suspended on day 7, reads the DMs, pays by QR and is served again", async () => {
  const tenant = await newTenant(moorage);
  const { relay_url } = (await tenant.get("/sandbox")).data;
  await announceInbox(tenant, relay_url);
  const relay = await newRelay(tenant, { plan: "basic", policy_public_write: true });
  await advance(tenant, 7 * DAY - HOUR);
  expect(await isServed(tenant, relay)).toBe(true);
  await advance(tenant, HOUR);
  expect(await isServed(tenant, relay)).toBe(false);

  const [{ id, amount_due }] = await invoicesOf(tenant);
  const messages = await readMessages(relay_url, tenant.secretKey);
  expect(messages.map(({ content }) => content)).toEqual([
    expect.stringMatching(`\\$5.00 is ready.*suspended.*\\s.*/app/invoices/${id}`),
    expect.stringContaining("A reminder"),
    expect.stringContaining("Your paid relays are suspended"),
  ]);

  // The clock is left alone from here on: the watcher must notice by itself.
  const { data: qr } = await tenant.get(`/invoices/${id}/bolt11`);
  expect(qr.amount_sats).toBe(amount_due * 10);
  await tenant.post("/sandbox/pay", { bolt11: qr.bolt11 });
  await expect.poll(() => isServed(tenant, relay), { timeout: 10_000, interval: 200 }).toBe(true);
  await expect
    .poll(async () => (await tenant.get(`/invoices/${id}`)).data)
    .toMatchObject({ status: "paid", paid_method: "lightning" });
  await expect
    .poll(async () => (await readMessages(relay_url, tenant.secretKey)).map((dm) => dm.content))
    .toContainEqual(expect.stringContaining("relays are restored"));
});
