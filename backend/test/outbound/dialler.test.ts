import { expect, onTestFinished, test } from "vitest";
import { createDialler } from "../../src/nostr/outbound/dialler.ts";
import { startLoopbackServer, startScriptedRelay } from "../support/loopback-server.ts";

const limits = { timeoutMs: 15_000, maxBytes: 1000 };

/** Every name resolves to the test's own server, and only `allowed.test` may be there. */
async function setUp(listener) {
  const server = await startLoopbackServer(listener);
  onTestFinished(server.close);
  const asked: string[] = [];
  const resolve = async (name) => {
    asked.push(name);
    return ["127.0.0.1"];
  };
  const dialler = createDialler({ resolve, allowedHosts: ["allowed.test", "other.test"] });
  const at = (host, path = "/", scheme = "http") => `${scheme}://${host}:${server.port}${path}`;
  return { server, dialler, resolve, asked, at };
}

test("a request goes to the address that was checked, with no second look-up", async () => {
  const { dialler, asked, at, server } = await setUp(async (request, response) => {
    const body = Buffer.concat(await request.toArray());
    response.end(`${request.method} ${request.headers.host}${request.url} ${body}`);
  });
  const url = at("allowed.test", "/a?b=c");
  const { status, body } = await dialler.fetch(url, { ...limits, method: "POST", body: "hi" });
  expect([status, `${body}`]).toEqual([200, `POST allowed.test:${server.port}/a?b=c hi`]);
  expect(asked).toEqual(["allowed.test"]);
  await expect.poll(server.open).toBe(0);
});

test("loopback is refused in every spelling, before any connection is made", async () => {
  const { dialler, at, server } = await setUp((_request, response) => response.end());
  const hosts = ["rebound.test", "localhost", "a.localhost", "127.0.0.1", "127.1", "2130706433"];
  for (const host of [...hosts, "0x7f.0.0.1", "[::ffff:127.0.0.1]", "user:pw@allowed.test"]) {
    await expect(dialler.fetch(at(host), limits)).rejects.toMatchObject({ reason: "refused" });
    const relay = at(host, "/", "wss");
    await expect(dialler.socket(relay, limits)).rejects.toMatchObject({ reason: "refused" });
    expect(await dialler.check(relay)).toMatchObject({ reason: "refused" });
  }
  expect(await dialler.check(at("allowed.test", "/", "ftp"))).toMatchObject({ reason: "refused" });
  expect(server.accepted()).toBe(0);
});

test("the operator's dialler reaches a private host, and the sandbox's resolves no other", async () => {
  const { resolve, asked, at } = await setUp((_request, response) => response.end());
  const sandboxed = createDialler({ resolve, onlyAllowedHosts: true });
  expect((await sandboxed.check(at("hub.test")))?.message).toMatch(/outside the sandbox/);
  expect(asked).toEqual([]);
  const operator = createDialler({ resolve, allowPrivate: true });
  expect((await operator.fetch(at("hub.test"), limits)).status).toBe(200);
});

test("each redirect is checked and counted, and headers stay with the first origin", async () => {
  const seen: string[] = [];
  const { dialler, at } = await setUp((request, response) => {
    seen.push(`${request.url} ${request.headers.authorization}`);
    const location = {
      "/out": at("other.test", "/end"),
      "/bad": at("rebound.test", "/never"),
      "/loop": "/loop",
    }[request.url];
    response.writeHead(location ? 302 : 200, location ? { location } : {}).end("body");
  });
  const request = { ...limits, maxRedirects: 2, headers: { authorization: "secret" } };
  const get = (path, options = request) => dialler.fetch(at("allowed.test", path), options);
  expect(await get("/out")).toMatchObject({ status: 200, url: at("other.test", "/end") });
  await expect(get("/bad")).rejects.toThrow(/not a public address/);
  expect(seen).toEqual(["/out secret", "/end undefined", "/bad secret"]);
  await expect(get("/loop")).rejects.toThrow(/too many times/);
  expect((await get("/out", { ...request, maxRedirects: 0 })).status).toBe(302);
});

test("a body over the limit is refused, whether announced or endless", async () => {
  const { dialler, at, server } = await setUp((request, response) => {
    if (request.url === "/endless") response.write("x".repeat(1001));
    else response.end("x".repeat(Number(request.url.slice(1))));
  });
  const get = (path) => dialler.fetch(at("allowed.test", path), limits);
  expect((await get("/1000")).body).toHaveLength(1000);
  await expect(get("/1001")).rejects.toMatchObject({ reason: "too-large" });
  await expect(get("/endless")).rejects.toMatchObject({ reason: "too-large" });
  await expect.poll(server.open).toBe(0);
});

test("the time limit covers DNS, the headers, the body and a handshake", async () => {
  const { dialler, at, server } = await setUp((request, response) => {
    if (request.url === "/body") response.write("x");
  });
  const brief = { ...limits, timeoutMs: 150 };
  const noDns = createDialler({ resolve: () => new Promise(() => {}) });
  const results = await Promise.allSettled([
    noDns.fetch(at("slow.test"), brief),
    dialler.fetch(at("allowed.test", "/headers"), brief),
    dialler.fetch(at("allowed.test", "/body"), brief),
    dialler.socket(at("allowed.test", "/", "ws"), brief),
  ]);
  expect(results).toMatchObject(Array(4).fill({ reason: { reason: "timeout" } }));
  await expect.poll(server.open).toBe(0);
});

test("a stream gives bytes as they come, and a cut is an error without the URL's secrets", async () => {
  const { dialler, at, server } = await setUp((_request, response) => response.write("first"));
  const { body } = await dialler.stream(at("allowed.test", "/?token=hush"), limits);
  const chunks = body[Symbol.asyncIterator]();
  expect(`${(await chunks.next()).value}`).toBe("first");
  server.dropConnections();
  const error = await chunks.next().catch((thrown) => thrown);
  expect(error.reason).toBe("unreachable");
  expect(error.message).not.toContain("hush");
});

test("a socket goes to the checked address, and ends on a message over the limit", async () => {
  const relay = await startScriptedRelay(([length], send) => send("x".repeat(length)));
  onTestFinished(relay.close);
  const resolve = async () => ["127.0.0.1"];
  const dialler = createDialler({ resolve, allowedHosts: [`allowed.test:${relay.port}`] });
  const socket = await dialler.socket(`ws://allowed.test:${relay.port}`, limits);
  const lengths: number[] = [];
  socket.on("message", (data) => lengths.push(`${data}`.length)).resume();
  socket.send("[6]");
  socket.send("[2000]");
  await new Promise((closed) => socket.once("close", closed));
  expect(lengths).toEqual([10]);
});
