import { getToken } from "nostr-tools/nip98";
import { finalizeEvent } from "nostr-tools/pure";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { apiClient, clientFor, newKey, sessionHeader } from "../support/api-client.ts";
import { runMoorage } from "../support/run-moorage.ts";

const admin = newKey();
const { secretKey, pubkey } = newKey();
const now = () => Math.floor(Date.now() / 1000);
let moorage;

beforeAll(async () => {
  moorage = await runMoorage({ env: { ADMINS: admin.pubkey } });
});
afterAll(() => moorage.stop());

const identity = (header, url = moorage.url) => apiClient(url, header).get("/identity");

test("one header serves many routes and methods, and /identity writes nothing", async () => {
  const client = apiClient(moorage.url, sessionHeader(secretKey, moorage.url));
  expect(await client.get("/identity")).toEqual({
    status: 200,
    code: "ok",
    data: { pubkey, is_admin: false },
  });
  expect(await client.get(`/tenants/${pubkey}`)).toMatchObject({ status: 404, code: "not-found" });
  expect(await client.post("/tenants")).toMatchObject({ status: 200, data: { pubkey } });
});

test("a key in ADMINS is an admin", async () => {
  expect((await clientFor(moorage, admin).get("/identity")).data.is_admin).toBe(true);
});

test("a strict NIP-98 client is accepted", async () => {
  const token = await getToken(
    `${moorage.url}/identity`,
    "GET",
    (event) => finalizeEvent(event, secretKey),
    true,
  );
  expect((await identity(token)).status).toBe(200);
});

test("the sandbox answers to localhost and 127.0.0.1 alike", async () => {
  const header = sessionHeader(secretKey, moorage.url.replace("127.0.0.1", "LOCALHOST"));
  expect((await identity(header)).status).toBe(200);
});

test.for([
  ["another port", () => "http://127.0.0.1:1"],
  ["our host as a prefix", (port) => `http://127.0.0.1.example.com:${port}`],
  ["our host as a user name", (port) => `http://127.0.0.1:${port}@example.com`],
  ["our address in the path", (port) => `http://example.com/http://127.0.0.1:${port}`],
  ["a relay's subdomain", (port) => `http://club.localhost:${port}`],
  ["no URL", () => "moorage"],
])("a u tag with %s is refused", async ([, url]) => {
  const answer = await identity(sessionHeader(secretKey, url(moorage.env.PORT)));
  expect(answer).toMatchObject({
    status: 401,
    code: "unauthorized",
    error: expect.stringContaining("u tag"),
  });
});

test.for([
  ["too old", () => ({ created_at: now() - 3700 })],
  ["in the future", () => ({ created_at: now() + 400 })],
  ["kind 27235", () => ({ kind: 1 })],
])("a refusal says that the event is or must be %s", async ([reason, overrides]) => {
  const answer = await identity(sessionHeader(secretKey, moorage.url, overrides()));
  expect(answer).toMatchObject({ status: 401, error: expect.stringContaining(reason) });
});

test("an event altered after a good one was accepted is refused", async () => {
  const header = sessionHeader(secretKey, moorage.url);
  expect((await identity(header)).status).toBe(200);
  const forged = { ...JSON.parse(atob(header.slice(6))), pubkey: admin.pubkey };
  expect(await identity(`Nostr ${btoa(JSON.stringify(forged))}`)).toMatchObject({
    status: 401,
    error: expect.stringContaining("signature"),
  });
});

test.for(["Bearer abc", "Nostr", "Nostr !!!", `Nostr ${btoa("null")}`, `Nostr ${btoa("{")}`])(
  "the header %j gets a 401",
  async (header) => {
    expect(await identity(header)).toMatchObject({ status: 401, code: "unauthorized" });
  },
);

test("a real deployment takes only its PUBLIC_URL, and AUTH_MAX_AGE_SECONDS=0 any age", async () => {
  const real = await runMoorage({
    env: {
      PUBLIC_URL: "https://moorage.example",
      ENCRYPTION_SECRET: "x".repeat(32),
      AUTH_MAX_AGE_SECONDS: "0",
    },
  });
  onTestFinished(real.stop);
  const old = sessionHeader(secretKey, "https://moorage.example:443/", { created_at: 1 });
  expect((await identity(old, real.url)).status).toBe(200);
  expect((await identity(sessionHeader(secretKey, real.url), real.url)).status).toBe(401);
  expect(
    (await identity(sessionHeader(secretKey, "http://moorage.example"), real.url)).status,
  ).toBe(401);
  expect((await apiClient(real.url).get("/sandbox")).code).toBe("not-found");
});
