import { once } from "node:events";
import { request } from "node:http";
import { afterAll, beforeAll, expect, test } from "vitest";
import { clientFor, newRelay, newSubdomain, newTenant } from "../support/api-client.ts";
import { runMoorage } from "../support/run-moorage.ts";

let moorage;
let tenant;

beforeAll(async () => {
  const env = {
    ALLOW_ORIGINS: " https://a.example/ , https://b.example",
    RATE_LIMITS: "on",
    TRUSTED_PROXIES: "127.0.0.1",
  };
  moorage = await runMoorage({ env });
  tenant = await newTenant(moorage);
});
afterAll(() => moorage.stop());

async function postRelay(body) {
  const response = await tenant.raw("/relays", { method: "POST", body });
  return { status: response.status, ...(await response.json()) };
}

test("CORS admits the listed origins, also on a refusal, and no others", async () => {
  const from = (origin, method) =>
    fetch(`${moorage.url}/identity`, {
      method,
      headers: {
        origin,
        "access-control-request-method": "GET",
        "access-control-request-headers": "authorization",
      },
    });
  const preflight = await from("https://a.example", "OPTIONS");
  expect(preflight.headers.get("access-control-allow-origin")).toBe("https://a.example");
  expect(preflight.headers.get("access-control-allow-headers")).toBe("authorization");
  expect((await from("https://b.example", "GET")).headers.get("access-control-allow-origin")).toBe(
    "https://b.example",
  );
  expect(
    (await from("https://c.example", "GET")).headers.get("access-control-allow-origin"),
  ).toBeNull();
});

test.for([
  ["nothing", ""],
  ["broken JSON", '{"subdomain":'],
  ["a list", "[]"],
  ["deep nesting", `{"a":${"[".repeat(50_000)}${"]".repeat(50_000)}}`],
  ["bytes that are no text", new Uint8Array([0x7b, 0xff, 0xfe, 0x7d])],
])("a body of %s is a bad request", async ([, body]) => {
  expect(await postRelay(body)).toMatchObject({ status: 400, code: "bad-request" });
});

test("a body saved with a byte-order mark is read", async () => {
  const body = `\ufeff${JSON.stringify({ subdomain: newSubdomain(), plan: "free" })}`;
  expect((await postRelay(body)).status).toBe(201);
});

test("a body that never ends is refused once it is too large", async () => {
  const upload = request(`${moorage.url}/relays`, {
    method: "POST",
    headers: { authorization: tenant.authorization },
  });
  upload.on("error", () => {}).write(" ".repeat(300 * 1024));
  const [response] = await once(upload, "response");
  expect(JSON.parse(Buffer.concat(await response.toArray()))).toMatchObject({ code: "too-large" });
  expect(response.statusCode).toBe(413);
  upload.destroy();
});

test("an unknown route gets the envelope, and a dashboard path the page", async () => {
  expect(await tenant.get("/nothing")).toMatchObject({ status: 404, code: "not-found" });
  expect((await tenant.raw("/app/assets/missing.js")).status).toBe(404);
  const page = await tenant.raw("/app/..%2f..%2fpackage.json");
  expect(await page.text()).toContain("<html");
  expect(page.headers.get("content-security-policy")).toContain("script-src 'self';");
});

/** Calls until the first 429, and gives how many calls got through. */
async function callsBeforeLimit(call) {
  for (let calls = 0; calls < 400; calls++) if ((await call()).status === 429) return calls;
  throw new Error("never limited");
}

test("sign-ups are limited for each address, as a trusted proxy reports it", async () => {
  const signUpFrom = (address) =>
    clientFor(moorage).raw("/tenants", { method: "POST", headers: { "x-forwarded-for": address } });
  expect(await callsBeforeLimit(() => signUpFrom("203.0.113.1"))).toBeGreaterThanOrEqual(100);
  expect((await signUpFrom("203.0.113.2")).status).toBe(200);
});

test("relay creation is limited for each tenant", async () => {
  const eager = await newTenant(moorage);
  expect(
    await callsBeforeLimit(() => eager.post("/relays", { subdomain: "x", plan: "free" })),
  ).toBeGreaterThanOrEqual(60);
  expect(
    (await postRelay(JSON.stringify({ subdomain: newSubdomain(), plan: "free" }))).status,
  ).toBe(201);
});

test("DNS checks are limited for each tenant", async () => {
  const owner = await newTenant(moorage);
  const relay = await newRelay(owner, { plan: "basic", custom_domain: "club.example.com" });
  const check = () => owner.post(`/relays/${relay.id}/domain/check`);
  expect(await callsBeforeLimit(check)).toBeGreaterThanOrEqual(20);
});
