import { rmSync } from "node:fs";
import { join } from "node:path";
import Sqlite from "better-sqlite3";
import { Relay } from "nostr-tools/relay";
import { request } from "undici";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { clockFrom } from "../../src/nostr/clock.ts";
import { apiClient, clientFor, newTenant } from "../support/api-client.ts";
import { newUser } from "../support/engine-keys.ts";
import { freePort } from "../support/free-port.ts";
import { startLightning } from "../support/lightning.ts";
import { balanceOf, newWallet, paidRelay } from "../support/paid-relay.ts";
import { readMessages } from "../support/read-messages.ts";
import { runMoorage, runService, temporaryFolder } from "../support/run-moorage.ts";
import { advance } from "../support/sandbox-billing.ts";
import { relayInformation, synced } from "../support/synced-relay.ts";
import { errorReply, quirks } from "../support/wallet-quirks.ts";

const DAY = 86_400;
const controlKey = newUser();
const cwd = temporaryFolder();
let port;
let engine;
let moorage;
let guest;

beforeAll(async () => {
  port = await freePort();
  const env = { PORT: String(port), API_HOST: "api.localhost", API_WHITELIST: controlKey.pubkey };
  engine = await runService(["engine"], { env, cwd, probeUrl: `http://127.0.0.1:${port}/readyz` });
  moorage = await runMoorage({
    env: { ZOOID_API_URL: `http://api.localhost:${port}`, ZOOID_API_SECRET: controlKey.secretHex },
  });
  guest = apiClient(moorage.url);
});
afterAll(async () => {
  await Promise.all([moorage.stop(), engine.halt()]);
  rmSync(cwd, { recursive: true });
});

async function openClub(fields = {}) {
  const owner = await newTenant(moorage);
  const relay = await paidRelay(owner, fields);
  await synced(owner, relay);
  const path = `/relays/${relay.id}`;
  return {
    ...relay,
    owner,
    path,
    join: `/join/${relay.id}`,
    host: new URL(relay.url).hostname,
    members: async () => (await owner.get(`${path}/members`)).data.members,
    payers: async () => (await owner.get(`${path}/memberships`)).data,
    manage: (method, ...params) => owner.post(`${path}/manage`, { method, params }),
  };
}

/** Stands in for a plan whose seats are all but taken. */
async function limitSeats({ id }, members) {
  const body = JSON.stringify({ limits: { members } });
  const signed = { url: `http://api.localhost/relay/${id}`, method: "PATCH", body };
  const headers = { host: "api.localhost", authorization: controlKey.authorise(signed) };
  const url = `http://127.0.0.1:${port}/relay/${id}`;
  expect((await request(url, { method: "PATCH", headers, body })).statusCode).toBe(200);
}

async function pay({ data }) {
  expect(await guest.post("/sandbox/pay", { bolt11: data.bolt11 })).toMatchObject({ code: "ok" });
}

async function buy(club, visitor = clientFor(moorage)) {
  await pay(await visitor.post(club.join));
  await advance(guest);
  return visitor;
}

/** Gives the visitor a DM inbox on the sandbox's relay, and a way to read it. */
async function openInbox({ secretKey }) {
  const { relay_url } = (await guest.get("/sandbox")).data;
  const relay = await Relay.connect(relay_url);
  await relay.publish(newUser(secretKey).sign({ kind: 10050, tags: [["relay", relay_url]] }));
  relay.close();
  return async () => (await readMessages(relay_url, secretKey)).map(({ content }) => content);
}

test("a visitor pays the owner, is reminded, renews early and at last lapses", async () => {
  const club = await openClub({ info_name: "Books", member_period_days: 5 });
  const page = `http://localhost:${moorage.env.PORT}/app/join/${club.id}`;
  expect(await relayInformation(port, club.host)).toMatchObject({
    payments_url: page,
    fees: { subscription: [{ amount: 2_100_000, unit: "msats", period: 5 * DAY }] },
  });
  const offer = { name: "Books", url: club.url, member_price_sats: 2100, can_join: true };
  expect((await guest.get(club.join)).data).toMatchObject({ ...offer, caller: null });

  const ana = clientFor(moorage);
  const inbox = await openInbox(ana);
  const [first, second] = await Promise.all([ana.post(club.join), ana.post(club.join)]);
  expect(second.data).toEqual({ ...first.data, amount_sats: 2100 });
  await pay(first);
  const isMember = async () => expect((await ana.get(club.join)).data.caller.is_member).toBe(true);
  await vi.waitFor(isMember, { timeout: 20_000, interval: 200 });
  const [{ paid_until, last_paid_at }] = await club.payers();
  expect(paid_until).toBe(last_paid_at + 5 * DAY);

  await advance(guest, 2 * DAY - 600);
  expect(await inbox()).toEqual([]);
  await advance(guest, 1200);
  expect(await inbox()).toEqual([expect.stringMatching(new RegExp(`ends on .*\n${page}$`))]);

  await buy(club, ana);
  const renewed = { pubkey: ana.pubkey, paid_until: paid_until + 5 * DAY, total_sats: 4200 };
  expect(await club.payers()).toMatchObject([{ ...renewed, status: "active" }]);
  expect(await balanceOf(guest, club.wallet)).toBe(4200);
  await advance(guest, 7 * DAY);
  expect(await club.members()).toContain(ana.pubkey);

  await advance(guest, DAY);
  expect(await club.members()).not.toContain(ana.pubkey);
  expect(await club.payers()).toMatchObject([{ status: "lapsed" }]);
  expect((await inbox()).map((text) => /ends on|has ended/.exec(text)[0])).toEqual([
    "ends on",
    "ends on",
    "has ended",
  ]);
  expect((await ana.get(`/tenants/${ana.pubkey}`)).code).toBe("not-found");
});

test("paying once is for good, and cannot be done twice", async () => {
  const club = await openClub();
  await club.owner.put(club.path, { member_period_days: null });
  const ana = await buy(club);
  expect((await relayInformation(port, club.host)).fees).toEqual({
    admission: [{ amount: 2_100_000, unit: "msats" }],
  });
  expect(await club.payers()).toMatchObject([{ status: "active", paid_until: null }]);
  expect((await ana.post(club.join)).code).toBe("bad-request");
});

test("an open BOLT11 holds the last seat until it expires", async () => {
  const club = await openClub();
  await limitSeats(club, 2);
  const [ana, bo] = [clientFor(moorage), clientFor(moorage)];
  const asked = await Promise.all([ana, bo].map((visitor) => visitor.post(club.join)));
  expect(asked.map(({ code }) => code).sort()).toEqual(["member-limit-exceeded", "ok"]);
  expect((await guest.get(club.join)).data.refusal.code).toBe("member-limit-exceeded");

  await advance(guest, 14 * 60);
  expect((await club.manage("allowpubkey", newUser().pubkey)).code).toBe("member-limit-exceeded");
  await advance(guest, 2 * 60);
  const cy = await buy(club);
  expect((await club.members()).sort()).toEqual([club.owner.pubkey, cy.pubkey].sort());
});

test("a payment that finds its seat gone waits for one, and loses no time", async () => {
  const club = await openClub();
  const ana = clientFor(moorage);
  const bolt11 = await ana.post(club.join);
  await limitSeats(club, 1);
  await pay(bolt11);
  await advance(guest, 5 * 3600);
  expect(await club.payers()).toMatchObject([{ status: "waiting" }]);

  await limitSeats(club, 2);
  const before = await advance(guest);
  await advance(guest, 3600);
  expect(await club.members()).toContain(ana.pubkey);
  expect((await club.payers())[0].paid_until).toBeGreaterThanOrEqual(before + 30 * DAY - 1);
});

test("no BOLT11 is offered to the banned, by a paused relay, or without a price", async () => {
  const club = await openClub();
  const [ana, bo] = [clientFor(moorage), clientFor(moorage)];
  const refusals = async (visitor) => [
    (await visitor.post(club.join)).code,
    (await visitor.get(club.join)).data.refusal.code,
  ];
  await ana.post(club.join);
  await club.manage("banpubkey", ana.pubkey);
  expect(await refusals(ana)).toEqual(["forbidden", "forbidden"]);
  expect((await ana.get(club.join)).data.caller.open_bolt11).toBeNull();
  await club.owner.put(club.path, { member_price_sats: null });
  expect(await refusals(bo)).toEqual(["not-found", "not-found"]);
  await club.owner.post(`${club.path}/deactivate`);
  expect(await refusals(bo)).toEqual(["relay-is-inactive", "relay-is-inactive"]);
  expect((await guest.get("/join/nothing")).status).toBe(404);
});

test("a payment is honoured once, on its own terms, across new settings, an outage and a crash", async () => {
  const club = await openClub();
  const ana = clientFor(moorage);
  const bolt11 = await ana.post(club.join);
  const wallet = await newWallet(guest);
  const terms = { member_price_sats: 9, member_period_days: 1, member_wallet_url: wallet.nwc_url };
  await club.owner.put(club.path, terms);
  await engine.halt();
  await pay(bolt11);
  await advance(guest);
  expect((await clientFor(moorage).post(club.join)).code).toBe("unavailable");

  await Promise.all([moorage.restart({ signal: "SIGKILL" }), engine.start()]);
  await advance(guest);

  expect(await club.members()).toContain(ana.pubkey);
  const [paid] = await club.payers();
  expect(paid).toMatchObject({ payments: 1, paid_until: paid.last_paid_at + 30 * DAY });
  await buy(club);
  expect([await balanceOf(guest, club.wallet), await balanceOf(guest, wallet)]).toEqual([2100, 9]);
  expect(moorage.output()).not.toContain(new URL(wallet.nwc_url).searchParams.get("secret"));
});

test("a price needs a wallet that reports state, and a wallet that fails frees the seat", async () => {
  const lightning = await startLightning();
  onTestFinished(() => lightning.close());
  const [lnbits, sound] = [lightning.wallets.create(0), lightning.wallets.create(0)];
  lightning.wallets.setBehaviour(lnbits.id, quirks.lnbits);
  const club = await openClub();
  const save = (member_wallet_url) => club.owner.put(club.path, { member_wallet_url });
  const field = "member_wallet_url";
  expect(await save("")).toMatchObject({ code: "invalid-field", field });
  expect(await save("lnurl1abc")).toMatchObject({ code: "invalid-nwc-url", field });
  expect(await save(lnbits.nwc_url)).toMatchObject({
    code: "invalid-nwc-url",
    error: expect.stringContaining("whether an invoice has been paid"),
  });

  await save(sound.nwc_url);
  await synced(club.owner, club);
  await limitSeats(club, 2);
  lightning.wallets.setBehaviour(sound.id, {
    respond: ({ method }) => errorReply(method, "INTERNAL"),
  });
  expect((await clientFor(moorage).post(club.join)).code).toBe("unavailable");
  await advance(guest);
  expect((await guest.get(club.join)).data.can_join).toBe(true);
  const { data: notices } = await club.owner.get(`/tenants/${club.owner.pubkey}/notices`);
  expect(notices.filter(({ type }) => type === "membership")).toHaveLength(1);
});

/** A club with a wallet outside the sandbox, which keeps the sandbox's time and can break. */
async function clubWithFragileWallet(fields = {}) {
  let now = await advance(guest);
  const lightning = await startLightning({ billingClock: clockFrom(() => now * 1000) });
  onTestFinished(() => lightning.close());
  const { wallets } = lightning;
  const { id, nwc_url } = wallets.create(0);
  const club = await openClub({ ...fields, member_wallet_url: nwc_url });
  return {
    club,
    async bolt11For(visitor) {
      now = await advance(guest);
      return (await visitor.post(club.join)).data.bolt11;
    },
    settle: (bolt11) => expect(wallets.pay(bolt11).status).toBe("paid"),
    breakWallet: (code) =>
      wallets.setBehaviour(id, { respond: ({ method }) => errorReply(method, code) }),
    mendWallet: () => wallets.setBehaviour(id, {}),
  };
}

test("a member who renewed in time stays while the owner's wallet cannot say so", async () => {
  const { club, bolt11For, ...wallet } = await clubWithFragileWallet({ member_period_days: 1 });
  const ana = clientFor(moorage);
  wallet.settle(await bolt11For(ana));
  await advance(guest, DAY - 600);
  const renewal = await bolt11For(ana);
  wallet.breakWallet("INTERNAL");
  wallet.settle(renewal);

  await advance(guest, 1200);
  expect(await club.members()).toContain(ana.pubkey);
  wallet.mendWallet();
  await advance(guest);
  expect(await club.payers()).toMatchObject([{ status: "active", payments: 2 }]);
});

test("a BOLT11 whose wallet has been revoked is given up after 30 days", async () => {
  const { bolt11For, breakWallet } = await clubWithFragileWallet();
  const bolt11 = await bolt11For(clientFor(moorage));
  breakWallet("UNAUTHORIZED");
  const db = new Sqlite(join(moorage.dataDir, "platform.db"), { readonly: true });
  onTestFinished(() => db.close());
  const isWatched = () => !!db.prepare("SELECT 1 FROM bolt11s WHERE bolt11 = ?").get(bolt11);

  await advance(guest, 29 * DAY);
  expect(isWatched()).toBe(true);
  await advance(guest, 4 * DAY);
  expect(isWatched()).toBe(false);
});

test("deleting a relay leaves nothing of its memberships", async () => {
  const club = await openClub({ member_period_days: 1 });
  await buy(club);
  await advance(guest, DAY / 2 + 60);
  const idler = clientFor(moorage);
  await idler.post(club.join);
  const db = new Sqlite(join(moorage.dataDir, "platform.db"), { readonly: true });
  onTestFinished(() => db.close());
  const tablesThatKnow = () =>
    ["memberships", "member_terms", "bolt11s", "notices", "jobs"].filter((table) => {
      const rows = JSON.stringify(db.prepare(`SELECT * FROM ${table}`).all());
      return rows.includes(club.id);
    });
  expect(tablesThatKnow()).toHaveLength(5);

  await club.owner.post(`${club.path}/deactivate`);
  await club.owner.delete(club.path);
  await advance(guest);

  expect(tablesThatKnow()).toEqual([]);
});

test("a browser that opens the offer lands on the join page", async () => {
  const response = await guest.raw("/join/abc", { headers: { accept: "text/html,*/*" } });
  expect(response.url).toBe(`${moorage.url}/app/join/abc`);
});

test("one address cannot hold seat after seat, but may still join another relay", async () => {
  const [club, other] = [await openClub(), await openClub()];
  await moorage.restart({ env: { RATE_LIMITS: "on" } });
  const visitors = Array.from({ length: 35 }, () => clientFor(moorage));
  const answers = await Promise.all(visitors.map((visitor) => visitor.post(club.join)));
  expect(new Set(answers.map(({ code }) => code))).toEqual(new Set(["ok", "rate-limited"]));
  const holder = visitors[answers.findIndex(({ code }) => code === "ok")];
  expect((await holder.post(club.join)).code).toBe("ok");
  expect((await holder.post(other.join)).code).toBe("ok");
});
