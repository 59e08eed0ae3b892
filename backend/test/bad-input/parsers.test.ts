import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { OperatorError } from "../../src/cli/operator-error.ts";
import { parseEnvFile } from "../../src/cli/settings/env-file.ts";
import { readSettings } from "../../src/cli/settings/read-settings.ts";
import { Settings } from "../../src/cli/settings/settings.ts";
import { isAddressOrRange, trustProxies } from "../../src/nostr/forwarded.ts";
import { parseAuthHeader, strictAuthProblem } from "../../src/nostr/http-auth.ts";
import { decodeBolt11 } from "../../src/nostr/nwc/bolt11.ts";
import { parseNwcUrl } from "../../src/nostr/nwc/nwc-url.ts";
import { connectRelay } from "../../src/nostr/relay-client/relay-connection.ts";
import { sessionAuth } from "../../src/platform/api/session-auth.ts";
import { newUser, nowSeconds } from "../support/engine-keys.ts";
import { damaged, junkText, junkValue, samples, withJunkFields } from "../support/junk.ts";
import { loopbackClient, startLightning } from "../support/lightning.ts";
import { startScriptedRelay } from "../support/loopback-server.ts";

const user = newUser();

function thrownBy(act) {
  try {
    act();
  } catch (error) {
    return error;
  }
}

test("a damaged auth header is refused with a reason, and never names another caller", () => {
  const url = "https://api.example";
  const event = user.sign({ kind: 27235, tags: [["u", url]] });
  const encode = (text) => `Nostr ${Buffer.from(text).toString("base64")}`;
  const tag = fc.tuple(fc.constantFrom("u", "method", "payload"), junkText);
  const events = fc.oneof(
    withJunkFields(event),
    fc.array(tag).map((tags) => ({ ...event, tags })),
    junkValue,
  );
  const headers = fc.oneof(
    damaged(encode(JSON.stringify(event))),
    damaged(JSON.stringify(event)).map(encode),
    events.map((value) => encode(JSON.stringify(value))),
  );
  const options = { ...loopbackClient, ownUrls: [url], admins: [], maxAgeSeconds: 3600 };
  const authenticate = sessionAuth(options);
  for (const header of samples(headers, 1500)) {
    const parsed = parseAuthHeader(header, 27235);
    if (typeof parsed !== "string") strictAuthProblem(parsed, { url, method: "GET" }, nowSeconds());
    const error = thrownBy(() => expect(authenticate(header).pubkey).toBe(user.pubkey));
    if (error) expect(error.code, header).toBe("unauthorized");
  }
});

test("any forwarding headers, from any proxy that the settings accept, give a usable origin", () => {
  const addresses = ["10.1.2.3", "10.0.0.0/8", "::ffff:10.1.2.3", "fe80::1%eth0", "fd00::/8"];
  const address = fc.oneof(fc.constantFrom(...addresses), ...addresses.map(damaged));
  const value = fc.oneof(address, damaged('for="[fd00::1]:80";proto=https;host=a.b, for=10.1.2.3'));
  const names = ["forwarded", "x-forwarded-for", "x-forwarded-host", "x-forwarded-proto", "host"];
  const headers = fc.dictionary(fc.constantFrom(...names), value);
  for (const [proxy, given] of samples(fc.tuple(address, headers), 1500)) {
    const originOf = trustProxies(["127.0.0.1", proxy].filter(isAddressOrRange));
    const origin = originOf({ socket: { remoteAddress: "127.0.0.1" }, headers: given });
    expect(origin.protocol).toMatch(/^https?$/);
    expect(origin.address).not.toBe("");
    expect(origin.host).toBe(origin.host.toLowerCase());
  }
});

describe("settings", () => {
  test("a damaged .env is read, or refused by its line, and the secret is never quoted", () => {
    const file =
      "# Moorage\nexport PORT=8080\nENCRYPTION_SECRET='hunter2hunter2'\nADMINS=\"a,\nb\"\n";
    const encoding = fc.constantFrom("utf8", "utf16le", "latin1");
    for (const [text, as] of samples(fc.tuple(damaged(file), encoding), 1500)) {
      const error = thrownBy(() => parseEnvFile(Buffer.from(text, as)));
      if (error) expect(error.message).toMatch(/^(line \d+|it is not UTF-8)(?!.*hunter)/);
    }
  });

  test("junk in any setting is taken, or refused by a setting's name", () => {
    const likely = ["https://a.example:8443/", "10.0.0.0/8,::1", `bunker://${user.pubkey}?relay=a`];
    const values = samples(fc.oneof(junkText, junkText, ...likely.map(damaged)), 30);
    for (const name of Object.keys(Settings.shape)) {
      for (const value of values) {
        const error = thrownBy(() => readSettings({ [name]: value }, "platform"));
        if (error) expect(error, `${name}=${value}`).toBeInstanceOf(OperatorError);
        if (error) expect(error.message).toContain(name);
      }
    }
  });
});

describe("wallets", () => {
  test("a damaged connection URL gives a sentence, or relays that can be parsed", () => {
    const url = `nostr+walletconnect://${user.pubkey}?relay=wss%3A%2F%2Fa.example&secret=${user.secretHex}`;
    for (const text of samples(damaged(url), 500)) {
      const parsed = parseNwcUrl(text);
      if (typeof parsed === "string") expect(parsed).not.toMatch(/[0-9a-f]{16}/);
      else for (const relay of parsed.relays) expect(new URL(relay).protocol).toMatch(/^wss?:$/);
    }
  });

  test("no reply throws, passes an unpaid invoice as paid, or puts raw text in a message", async () => {
    const lightning = await startLightning();
    onTestFinished(() => lightning.close());
    const { id, nwc_url } = lightning.wallets.create(0);
    const wallet = lightning.connect(nwc_url);
    const terms = { amountSats: 5, description: "", expirySeconds: 600 };
    const { bolt11, paymentHash } = (await wallet.makeInvoice(terms)).value;
    for (const text of samples(damaged(bolt11), 300)) {
      expect(decodeBolt11(text).paymentHash ?? paymentHash).toBe(paymentHash);
    }

    const result = { invoice: bolt11, payment_hash: paymentHash, state: "pending", preimage: "" };
    const replies = fc.oneof(
      withJunkFields({ ...result, methods: [], alias: "" }).map((fields) => ({ result: fields })),
      withJunkFields({ code: "OTHER", message: "" }).map((error) => ({ error })),
      withJunkFields({ result, result_type: null, error: null }),
      junkValue,
    );
    const calls = [
      () => wallet.getInfo(),
      () => wallet.makeInvoice(terms),
      () => wallet.lookupInvoice(paymentHash),
      () => wallet.payInvoice(bolt11),
    ];
    for (const [at, reply] of samples(replies, 80).entries()) {
      lightning.wallets.setBehaviour(id, { respond: () => reply });
      const { status, value, message = "" } = await calls[at % calls.length]();
      expect(["ok", "refused", "unknown"]).toContain(status);
      expect(value).not.toBe("settled");
      expect(message).toMatch(/^\P{C}{0,300}$/u);
    }
  });
});

test("whatever a relay says first, our client gets the real event and nothing else", async () => {
  const event = user.sign({ tags: [["t", "news"]] });
  const verb = fc.constantFrom("EVENT", "OK", "AUTH", "NOTICE", "EOSE", "CLOSED");
  const messages = fc.oneof(
    fc.tuple(verb, junkValue, junkValue, junkValue).map(JSON.stringify),
    withJunkFields(event).map((fields) => JSON.stringify(["EVENT", "s0", fields])),
    damaged(JSON.stringify(["EVENT", "s0", event])),
  );
  let junk;
  const relay = await startScriptedRelay(([type, subscription], send, socket) => {
    if (type !== "REQ") return;
    for (const text of [...junk, "[".repeat(100_000)]) socket.send(text);
    send("EVENT", subscription, event);
    send("EOSE", subscription);
  });
  onTestFinished(() => relay.close());
  for (let seed = 1; seed <= 10; seed++) {
    junk = samples(messages, 100, seed);
    const connection = await connectRelay(relay.wsUrl, loopbackClient, 30_000);
    const answer = await connection.query([{ "#t": ["news"] }], 30_000);
    expect(answer).toEqual({ events: [event], complete: true });
    connection.close();
  }
});
