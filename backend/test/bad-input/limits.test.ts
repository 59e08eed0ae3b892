import { once } from "node:events";
import { request } from "node:http";
import { gzipSync } from "node:zlib";
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { wallClock } from "../../src/cli/system.ts";
import { encodeAuthHeader } from "../../src/nostr/http-auth.ts";
import { newTenant } from "../support/api-client.ts";
import { newUser, nowSeconds } from "../support/engine-keys.ts";
import { TestSocket } from "../support/engine-socket.ts";
import { runMoorage } from "../support/run-moorage.ts";
import { servedRelay } from "../support/synced-relay.ts";

// The whole product on a small heap: a limit that is checked too late kills it.

const MIB = 1024 * 1024;
const many = (length, make) => Array.from({ length }, (_, n) => make(n));
const nested = (depth) => "[".repeat(depth) + "]".repeat(depth);
let moorage;
let tenant;
let relay;

beforeAll(async () => {
  const env = { NODE_OPTIONS: "--max-old-space-size=128", LOG_LEVEL: "error" };
  moorage = await runMoorage({ env });
  tenant = await newTenant(moorage);
  const open = { policy_public_read: true, policy_public_write: true };
  relay = await servedRelay(tenant, { plan: "basic", blossom_enabled: true, ...open });
});
afterAll(() => moorage.stop());
beforeEach(() => {
  const start = moorage.output().length;
  return async () => {
    expect(moorage.output().slice(start)).not.toMatch(/"level"|FATAL/);
    expect((await tenant.get("/readyz")).status).toBe(200);
  };
});

function post(url, headers, method = "POST") {
  const upload = request(url, { method, headers, agent: false }).on("error", () => {});
  const answer = once(upload, "response").then(async ([response]) => {
    const text = Buffer.concat(await response.toArray());
    return `${response.statusCode} ${response.headers["x-reason"] ?? text}`;
  });
  return { upload, answer: answer.finally(() => upload.destroy()) };
}

const toApi = (path, headers = {}) =>
  post(moorage.url + path, { authorization: tenant.authorization, ...headers });
const toRelay = (path, headers, method = "POST") =>
  post(`http://127.0.0.1:${moorage.enginePort}${path}`, { host: relay.host, ...headers }, method);

function toManagement(body = "") {
  const authorization = relay.owner.authorise({
    url: `http://${relay.host}/`,
    method: "POST",
    body,
  });
  return toRelay("/", { "content-type": "application/nostr+json+rpc", authorization });
}

/** Sends that much and never ends the body, so only a refusal can end the request. */
function endless({ upload, answer }, mebibytes) {
  const chunk = Buffer.alloc(MIB / 4, "x");
  for (let sent = 0; sent < mebibytes * 4; sent++) upload.write(chunk);
  return answer;
}

describe("bodies", () => {
  test("one that never ends is refused at its limit", async () => {
    expect(await endless(toApi("/relays"), 0.5)).toMatch(/^413.*256 KiB/);
    expect(await endless(toApi("/stripe/webhook"), 1.25)).toMatch(/^413.*1024 KiB/);
    expect(await endless(toApi("/sandbox/dns"), 0.25)).toMatch(/^413/);
    expect(await endless(toManagement(), 1.25)).toMatch(/^413.*larger/);
  });

  test("one that stalls is refused after 15 seconds", async () => {
    const answers = [toApi("/relays"), toApi("/stripe/webhook"), toManagement()].map((sending) => {
      sending.upload.write("{");
      return sending.answer;
    });
    for (const answer of await Promise.all(answers)) expect(answer).toMatch(/^4.*15 seconds/);
  });

  test("an upload is refused past 100 MB, with or without a length", async () => {
    const tags = [
      ["t", "upload"],
      ["x", "0".repeat(64)],
      ["expiration", String(nowSeconds() + 600)],
    ];
    const authorization = encodeAuthHeader(relay.owner.sign({ kind: 24242, tags }));
    const upload = (headers) => toRelay("/upload", { authorization, ...headers }, "PUT");
    expect(await endless(upload({ "content-length": 200 * MIB }), 0.25)).toMatch(/^413/);
    expect(await endless(upload({}), 100.25)).toMatch(/^413/);
  });

  test("an import is refused past the plan's storage, even as one endless, gzipped line", async () => {
    const { path } = await servedRelay(tenant);
    const importing = (headers) => toApi(`${path}/import`, headers);
    expect(await endless(importing({ "content-length": 101 * MIB }), 0.25)).toMatch(/^413/);
    const { upload, answer } = importing({});
    const packed = gzipSync(Buffer.alloc(MIB, "x"));
    for (let sent = 0; sent < 210; sent++) upload.write(packed);
    expect(await answer).toMatch(/larger than the relay's storage limit/);
  });

  test("deep nesting is refused wherever JSON is read", async () => {
    const deep = `{"method":"banpubkey","params":${nested(100_000)}}`;
    const send = ({ upload, answer }) => upload.end(deep) && answer;
    expect(await send(toApi(`${relay.path}/manage`))).toMatch(/^400.*32 levels/);
    expect(await send(toApi(`${relay.path}/import`))).toMatch(/^200.*"rejected":1/);
    expect(await send(toApi("/stripe/webhook"))).toMatch(/^400/);
    expect(await send(toManagement(deep))).toMatch(/^(200|400) {.*"error"/);
  });

  test("an overlong field or header is refused", async () => {
    const refusal = async (fields) => (await tenant.put(relay.path, fields)).error;
    expect(await refusal({ info_name: "x".repeat(201) })).toMatch(/200 characters/);
    expect(await refusal({ info_description: "x".repeat(5001) })).toMatch(/5000 characters/);
    const headers = { authorization: `Nostr ${"A".repeat(20_000)}` };
    expect((await tenant.raw("/identity", { headers })).status).toBe(431);
  });
});

describe("sockets", () => {
  async function connect() {
    const options = { headers: { host: relay.host }, relayUrl: relay.url, clock: wallClock };
    const socket = await TestSocket.open(`ws://127.0.0.1:${moorage.enginePort}`, options);
    onTestFinished(() => socket.close());
    return socket;
  }

  test("a message that never ends closes the connection", async () => {
    const socket = await connect();
    for (let part = 0; part < 20; part++) socket.ws.send("x".repeat(MIB / 16), { fin: false });
    expect((await socket.closed).code).toBe(1009);
  });

  test("the deepest and the widest messages are each answered, also in a flood", async () => {
    const socket = await connect();
    const texts = [
      `["REQ","s",{"#e":${nested(250_000)}}]`,
      `["REQ","s"${",{}".repeat(170_000)}]`,
      JSON.stringify(["COUNT", "s", { kinds: many(200_000, () => 1) }]),
      JSON.stringify(["REQ", "s", { search: "word ".repeat(100_000) }]),
      JSON.stringify(["EVENT", { ...relay.owner.sign(), tags: many(170_000, () => []) }]),
    ];
    for (const text of many(40, (n) => texts[n % texts.length])) socket.ws.send(text);
    await socket.settle();
    const refusals = socket.received.filter((message) => /^invalid:.*\w/.test(message.at(-1)));
    expect(refusals).toHaveLength(40);
  });

  test("a 65th key on a connection is refused", async () => {
    const socket = await connect();
    const answers = await Promise.all(many(65, () => socket.auth(newUser())));
    expect(answers.filter(({ ok }) => !ok)).toEqual([
      { ok: false, message: expect.stringContaining("64") },
    ]);
  });

  test("subscriptions that are each within the limits cannot add up to all the memory", async () => {
    const socket = await connect();
    let refusal;
    for (let n = 0; n < 200 && !refusal; n++) {
      const filter = { "#t": many(10_000, (value) => `${n}.${value}`), limit: 0 };
      refusal = (await socket.subscribe(filter)).closed;
      await socket.post(relay.owner.sign());
    }
    expect(refusal).toMatch(/^blocked:.*values/);
  });
});
