import { once } from "node:events";
import { request } from "node:http";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { afterEach, expect, test } from "vitest";
import { authTemplate, encodeAuthHeader } from "../../src/nostr/http-auth.ts";
import { useEngine } from "../support/engine.ts";
import { newUser } from "../support/engine-keys.ts";
import { DEEP_LIST, DEEP_OBJECT, damaged, junkText, junkValue, samples } from "../support/junk.ts";

const engine = useEngine();
const RPC_TYPE = "application/nostr+json+rpc";

afterEach(() => expect(engine.errors).toEqual([]));

function rpcHeaders(relay, body) {
  const authorization = relay.owner.authorise({
    url: `http://${relay.host}`,
    method: "POST",
    body,
  });
  return { "content-type": RPC_TYPE, authorization };
}

const rpc = (relay, body, headers) =>
  relay.request("/", { method: "POST", body, headers: { ...rpcHeaders(relay, body), ...headers } });

/** A NIP-86 request that the engine has begun to read, and whose body the test sends. */
async function unfinishedRpc(relay, headers) {
  const sending = request(`http://127.0.0.1:${engine.port}`, {
    method: "POST",
    agent: false,
    headers: { host: relay.host, expect: "100-continue", ...rpcHeaders(relay, ""), ...headers },
  });
  const status = new Promise((resolve) => {
    sending.on("response", (response) => resolve(response.resume().statusCode));
  });
  await once(sending, "continue");
  return { sending: sending.on("error", () => {}), status };
}

test("a damaged Authorization header gets a 401 or a 403", async () => {
  const relay = await engine.createRelay();
  const token = engine.operator.authorise({ url: "http://elsewhere.test", method: "GET" });
  const encode = (json) => `Nostr ${Buffer.from(json).toString("base64")}`;
  const json = Buffer.from(token.slice("Nostr ".length), "base64").toString();
  const header = fc.oneof(damaged(json).map(encode), damaged(token).map(encodeURI), fc.string());
  for (const authorization of [...samples(header, 80), encode("[".repeat(10_000))]) {
    const answers = await Promise.all([
      rpc(relay, "{}", { authorization }),
      engine.request("api.test", `/relay/${relay.id}/stats`, { headers: { authorization } }),
    ]);
    for (const { status } of answers) expect([401, 403], authorization).toContain(status);
  }
});

test("every management method answers any params with a result or an error", async () => {
  const relay = await engine.createRelay();
  await relay.manage("creategroup", "room");
  const field = fc.constantFrom("name", "parent", "private", "expires_at", "max_uses");
  const param = fc.oneof(junkText, junkValue, fc.dictionary(field, junkValue, { maxKeys: 1 }));
  const methods = (await relay.manage("supportedmethods")).filter((name) => name !== "blockip");
  const call = fc.record({
    method: fc.constantFrom(...methods),
    params: fc.array(param, { maxLength: 3 }),
  });
  const nested = [DEEP_LIST, DEEP_OBJECT].flatMap((deep) => [
    deep,
    `{"method":"editgroup","params":["room",${deep}]}`,
  ]);
  for (const body of [...samples(call, 250).map((value) => JSON.stringify(value)), ...nested]) {
    const { status, json } = await rpc(relay, body);
    expect(status, body.slice(0, 200)).toBe(200);
    expect("result" in json).not.toBe("error" in json);
  }
});

test("any config, and any id, is taken or refused with a reason", async () => {
  const relay = await engine.createRelay();
  const paths = `host aliases info info.name info.icon policy.public_join limits.members
    limits.storage_bytes roles roles.__proto__ roles.x.pubkeys blossom.s3.bucket __proto__.inactive`;
  const patch = fc
    .tuple(fc.constantFrom(...paths.split(/\s+/)), junkValue)
    .map(([path, value]) => path.split(".").reduceRight((inner, key) => ({ [key]: inner }), value))
    .map((value) => JSON.stringify(value));
  const bodies = samples(fc.oneof(patch, patch, damaged('{"info":{"name":"x"}}')), 120);
  for (const body of [...bodies, DEEP_LIST, DEEP_OBJECT, `{"roles":${DEEP_OBJECT}}`]) {
    const { status, json } = await engine.control("PATCH", `/relay/${relay.id}`, body);
    expect([200, 400], body.slice(0, 200)).toContain(status);
    expect(json.error ?? json.message).toBeTypeOf("string");
  }
  for (const id of ["%00", "%ff", "%", "%ed%a0%80", "x".repeat(5000)]) {
    expect((await engine.control("GET", `/relay/${id}/members`)).status).toBe(404);
    expect((await engine.control("DELETE", `/relay/${id}?purge=true`)).status).toBe(404);
  }
});

test("an import of any bytes ends in a report, and damaged lines cost no good one", async () => {
  const relay = await engine.createRelay();
  const importFile = async (file) => {
    const { status, json } = await engine.control("POST", `/relay/${relay.id}/import`, file);
    expect(status).toBe(200);
    return json;
  };
  const line = JSON.stringify(relay.owner.sign({ kind: 7 }));
  const bad = [...samples(damaged(line), 100), DEEP_LIST, DEEP_OBJECT];
  await importFile(bad.map((text) => `${JSON.stringify(relay.owner.sign())}\n${text}\n`).join(""));
  expect(await (await relay.connect(relay.owner)).count({ kinds: [1] })).toBe(bad.length);

  const asBytes = (text) => Buffer.from(text, "latin1");
  const file = fc.oneof(
    damaged(`[${line},${line}]`),
    damaged(gzipSync(line).toString("latin1")).map(asBytes),
    fc.uint8Array().map((bytes) => Buffer.from(bytes)),
  );
  for (const content of [...samples(file, 60), DEEP_LIST, "[".repeat(3_000_000)]) {
    await importFile(content);
  }
});

test("an import of any signed group history ends in a report, with no group left sealed", async () => {
  const relay = await engine.createRelay();
  const name = fc.constantFrom("p", "e", "parent", "child", "code", "private", "hidden", "name");
  const id = fc.oneof(fc.constantFrom("a", "b", "c"), junkText);
  const draft = fc.tuple(
    fc.constantFrom(9, 9000, 9001, 9002, 9005, 9007, 9009, 9010, 9021, 39000, 39001, 39002, 39005),
    id,
    fc.array(fc.tuple(name, id), { maxLength: 3 }),
  );
  const lines = samples(draft, 120).map(([kind, group, tags]) =>
    JSON.stringify(relay.owner.sign({ kind, tags: [[kind < 39000 ? "h" : "d", group], ...tags] })),
  );
  const { json } = await engine.control("POST", `/relay/${relay.id}/import`, lines.join("\n"));
  expect(json.imported + json.duplicates + json.rejected).toBe(lines.length);
  const described = await (await relay.connect(relay.owner)).count({ kinds: [39000] });
  expect(await relay.manage("listgroups")).toHaveLength(described);
});

test("a body that never ends is refused at its limit, or at once if it says how long it is", async () => {
  const relay = await engine.createRelay();
  const endless = await unfinishedRpc(relay);
  endless.sending.write(Buffer.alloc(1024 * 1024 + 1));
  expect(await endless.status).toBe(413);
  const huge = await unfinishedRpc(relay, { "content-length": 10 ** 12 });
  expect(await huge.status).toBe(413);
});

test("a key with no rights is refused before its body is read or its signature checked", async () => {
  const relay = await engine.createRelay();
  const template = authTemplate({ url: `http://${relay.host}`, method: "POST", body: "" }, 0);
  const authorization = encodeAuthHeader({ ...newUser().sign(template), sig: "0".repeat(128) });
  expect(await (await unfinishedRpc(relay, { authorization })).status).toBe(401);
  const control = await engine.request("api.test", "/info-changes", { headers: { authorization } });
  expect(control.status).toBe(403);
});
