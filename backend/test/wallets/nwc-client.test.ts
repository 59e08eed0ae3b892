import { finalizeEvent, generateSecretKey, getPublicKey } from "nostr-tools/pure";
import { bytesToHex } from "nostr-tools/utils";
import { expect, onTestFinished, test } from "vitest";
import { tagValue } from "../../src/nostr/event.ts";
import { checkCanPay } from "../../src/nostr/nwc/check-wallet.ts";
import { startLightning } from "../support/lightning.ts";
import {
  startDownRelay,
  startLoopbackServer,
  startScriptedRelay,
} from "../support/loopback-server.ts";
import { errorReply, quirks } from "../support/wallet-quirks.ts";

const terms = { amountSats: 5000, description: "One month", expirySeconds: 900 };

async function started<T extends { close(): void }>(starting: Promise<T>) {
  const server = await starting;
  onTestFinished(server.close);
  return server;
}

async function setUp(options = {}) {
  const lightning = await started(startLightning(options));
  const { id, nwc_url } = lightning.wallets.create(8000);
  const requests = [];
  lightning.relay.hub.listen([{ kinds: [23194] }], (request) => requests.push(request));
  const via = (...relays) => {
    const query = relays.map((relay) => `relay=${relay}`).join("&");
    return lightning.connect(nwc_url.replace(/relay=[^&]+/, query));
  };
  const behave = (behaviour) => lightning.wallets.setBehaviour(id, behaviour);
  return { ...lightning, id, nwc_url, tenant: lightning.connect(nwc_url), requests, via, behave };
}

test.each([false, true])(
  "a tenant pays an invoice once (AUTH required: %s)",
  async (requireAuth) => {
    const { wallets, connect, tenant, id } = await setUp({ requireAuth });
    const platform = connect(wallets.platform().nwc_url);
    const { value: invoice } = await platform.makeInvoice(terms);
    expect(invoice).toMatchObject({ amountMsats: 5_000_000, expiresAt: invoice.createdAt + 900 });
    expect(await platform.lookupInvoice(invoice.paymentHash)).toMatchObject({ value: "pending" });
    expect(await tenant.payInvoice(invoice.bolt11)).toEqual({ status: "ok", value: null });
    expect(await platform.lookupInvoice(invoice.paymentHash)).toMatchObject({ value: "settled" });
    expect(await tenant.payInvoice(invoice.bolt11)).toMatchObject({ status: "unknown" });
    const { value: second } = await platform.makeInvoice(terms);
    const broke = { status: "refused", code: "INSUFFICIENT_BALANCE" };
    expect(await tenant.payInvoice(second.bolt11)).toMatchObject(broke);
    expect([wallets.get(id).balance_sats, wallets.platform().balance_sats]).toEqual([3000, 5000]);
  },
);

test("requests expire, and use NIP-44 unless the wallet offers only NIP-04", async () => {
  const { tenant, requests, behave } = await setUp({ payTimeoutMs: 130_000 });
  await tenant.payInvoice("lnbc1");
  expect(tagValue(requests[0], "encryption")).toBe("nip44_v2");
  expect(Number(tagValue(requests[0], "expiration"))).toBe(requests[0].created_at + 130);
  behave({ encryptions: ["nip04"] });
  expect((await tenant.getInfo()).status).toBe("ok");
  expect(requests.at(-1).content).toContain("?iv=");
});

test("with two relays, the first down or hanging, the second is used", async () => {
  const { via, relayUrl } = await setUp({ requestTimeoutMs: 600_000 });
  const down = await started(startDownRelay());
  const hanging = await started(startLoopbackServer(() => {}));
  for (const first of [down, hanging]) {
    expect((await via(first.wsUrl, relayUrl).makeInvoice(terms)).status).toBe("ok");
    await expect.poll(first.accepted).toBeGreaterThan(0);
  }
});

test("a request that no relay took is unsent, and one that a relay took is unknown", async () => {
  const { via } = await setUp();
  const relayThat = (onEvent) =>
    started(
      startScriptedRelay(([verb, subject], send, socket) => {
        if (verb === "REQ") send("EOSE", subject);
        if (verb === "EVENT") onEvent(subject, send, socket);
      }),
    );
  const down = await started(startDownRelay());
  const blocking = await relayThat(({ id }, send) => send("OK", id, false, "blocked: no"));
  const dropping = await relayThat((_event, _send, socket) => socket.terminate());
  const status = async (...relays) =>
    (await via(...relays.map(({ wsUrl }) => wsUrl)).payInvoice("lnbc1")).status;
  expect(await status(down)).toBe("unsent");
  expect(await status(down, blocking)).toBe("unsent");
  expect(await status(blocking, dropping)).toBe("unknown");
});

test("a reply that cannot be decrypted is unknown", async () => {
  const { relay, relayUrl, connect, clock } = await setUp();
  const walletKey = generateSecretKey();
  const secret = bytesToHex(generateSecretKey());
  const url = `nostr+walletconnect://${getPublicKey(walletKey)}?relay=${relayUrl}&secret=${secret}`;
  const contents = ["", "not base64?iv=!", "A".repeat(200)];
  relay.hub.listen([{ kinds: [23194] }], ({ id }) => {
    const reply = { kind: 23195, created_at: clock.seconds(), tags: [["e", id]] };
    relay.hub.publish(finalizeEvent({ ...reply, content: contents.pop() }, walletKey));
  });
  while (contents.length > 0) {
    const unreadable = { status: "unknown", message: expect.stringMatching(/could not be read/) };
    expect(await connect(url).payInvoice("lnbc1")).toEqual(unreadable);
  }
});

test("no reply of a wallet's throws, passes for an invoice, or leaks the secret", async () => {
  const { tenant, behave, nwc_url } = await setUp();
  const other = (await tenant.makeInvoice({ ...terms, amountSats: 1 })).value.bolt11;
  const changed = (changes) => (honest) => ({ result: { ...honest().result, ...changes } });
  const replies = [
    ...[null, 7, [], {}, { result: "yes" }, { error: "no" }].map((reply) => () => reply),
    (honest) => ({ ...honest(), result_type: "get_balance" }),
    ...[{ invoice: 7 }, { invoice: "lnbc1x" }, { invoice: other }].map(changed),
    changed({ payment_hash: "0".repeat(64) }),
  ];
  for (const reply of replies) {
    behave({ respond: (_request, honest) => reply(honest) });
    expect((await tenant.makeInvoice(terms)).status).toBe("unknown");
  }
  behave({ respond: ({ method }) => errorReply(method, "OTHER", `${nwc_url}\n`.repeat(50)) });
  const { message } = await tenant.makeInvoice(terms);
  expect(message).not.toContain(nwc_url.slice(-64, -48));
  expect(message).toMatch(/^.{1,260}$/);
});

test("a busy wallet shares one socket, redials a lost one, and hangs up when idle", async () => {
  const busy = await setUp();
  const lookups = Array.from({ length: 30 }, () => busy.connect(busy.nwc_url).lookupInvoice("00"));
  expect(await Promise.all(lookups)).toMatchObject(Array(30).fill({ code: "NOT_FOUND" }));
  expect(busy.loopback.accepted()).toBe(1);
  busy.loopback.dropConnections();
  await expect.poll(async () => (await busy.tenant.getInfo()).status).toBe("ok");

  const idle = await setUp({ idleMs: 10 });
  for (const accepted of [1, 2]) {
    expect((await idle.tenant.getInfo()).status).toBe("ok");
    await expect.poll(idle.loopback.open).toBe(0);
    expect(idle.loopback.accepted()).toBe(accepted);
  }
});

test("closing the client ends a payment under way as unknown, and sends no more", async () => {
  const { tenant, behave, requests, nwc } = await setUp({ payTimeoutMs: 600_000 });
  behave(quirks.silent);
  const paying = tenant.payInvoice("lnbc1");
  await expect.poll(() => requests.length).toBe(1);
  nwc.close();
  expect((await paying).status).toBe("unknown");
  expect((await tenant.payInvoice("lnbc1")).status).toBe("unsent");
});

test("a wallet that is saved for paying must be reachable, ours, and allowed to pay", async () => {
  const { tenant, behave, via, connect, nwc_url, loopback } = await setUp();
  expect(await checkCanPay(tenant)).toBeUndefined();
  const revoked = connect(nwc_url.slice(0, -64) + bytesToHex(generateSecretKey()));
  expect(await checkCanPay(revoked)).toMatchObject({ reason: "unsuitable" });
  const unlisted = via(`ws://localhost:${loopback.port}/sandbox/relay`);
  expect(await checkCanPay(unlisted)).toMatchObject({ reason: "unsuitable" });
  const down = await started(startDownRelay());
  expect(await checkCanPay(via(down.wsUrl))).toMatchObject({ reason: "unreachable" });
  behave({ respond: () => ({ result: { methods: ["get_balance"] } }) });
  expect((await checkCanPay(tenant)).message).toMatch(/may not send payments/);
  behave({ respond: ({ method }) => errorReply(method, "RESTRICTED") });
  expect(await checkCanPay(tenant)).toBeUndefined();
});
