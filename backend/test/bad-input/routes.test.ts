import fc from "fast-check";
import { afterAll, beforeAll, beforeEach, expect, test } from "vitest";
import openapi from "../../../spec/openapi.json";
import { clientFor, newKey, newSubdomain, newTenant } from "../support/api-client.ts";
import { junkText, junkValue, samples } from "../support/junk.ts";
import { runMoorage } from "../support/run-moorage.ts";
import { newInvoice } from "../support/sandbox-billing.ts";
import { servedRelay } from "../support/synced-relay.ts";

const adminKey = newKey();
let moorage;
let admin;
let known;

beforeAll(async () => {
  const env = { ADMINS: adminKey.pubkey, LOG_LEVEL: "error" };
  moorage = await runMoorage({ env });
  admin = await newTenant(moorage, adminKey);
  const invoice = await newInvoice(admin);
  const relay = await servedRelay(admin, { plan: "growth" });
  const ids = { relays: relay.id, join: relay.id, invoices: invoice.id, tenants: admin.pubkey };
  known = { ...ids, plans: "free", admin: "1" };
});
afterAll(() => moorage.stop());
beforeEach(() => {
  const start = moorage.output().length;
  return () => expect(moorage.output().slice(start)).toBe("");
});

function fieldsOf({ requestBody }) {
  const schema = requestBody?.content["application/json"]?.schema;
  const name = schema?.$ref?.split("/").at(-1);
  return Object.keys((openapi.components.schemas[name] ?? schema)?.properties ?? {});
}

const documented = Object.entries(openapi.paths).flatMap(([path, methods]) =>
  Object.entries(methods).map(([method, operation]) => ({
    method: method.toUpperCase(),
    path,
    query: (operation.parameters ?? []).filter((p) => p.in === "query").map((p) => p.name),
    fields: fieldsOf(operation),
    // Pausing or deleting the relay would leave the later routes nothing to work on.
    sparesRelay: method === "delete" || path.endsWith("/deactivate"),
  })),
);
const ofSandbox = Object.entries({
  wallets: ["balance_sats"],
  pay: ["bolt11"],
  cards: ["tenant", "outcome"],
  dns: ["name", "value"],
}).map(([name, fields]) => ({ method: "POST", path: `/sandbox/${name}`, query: [], fields }));

const inUrl = (text) => encodeURIComponent(text.toWellFormed()).replaceAll("%25", "%");
const someOf = (names, value) =>
  fc.dictionary(fc.constantFrom(...names, "__proto__"), value, { minKeys: 1, maxKeys: 2 });

/** Answers are the envelope, or a file where the route gives one. */
async function expectClearAnswer(method, path, body, client = admin) {
  const response = await client.raw(path, { method, body });
  const text = await response.text();
  const asked = `${method} ${path} ${body} gave ${text}`.slice(0, 2000);
  expect(response.status, asked).toBeLessThan(500);
  if (response.ok) return;
  expect(JSON.parse(text), asked).toMatchObject({
    error: expect.any(String),
    code: expect.any(String),
  });
}

test.for([...documented, ...ofSandbox])("$method $path answers junk clearly", async (route) => {
  const { method, path, query, fields, sparesRelay } = route;
  const fill = (id) => path.replace(/\{\w+\}/, () => id);
  const target = fill(sparesRelay ? "none" : known[path.split("/")[1]]);
  for (const id of samples(junkText, path.includes("{") ? 8 : 0, path.length)) {
    // fetch would resolve dots away, and the dashboard's page has no envelope.
    await expectClearAnswer(method, fill(inUrl(id).replace(/^\.*$/, "x")));
  }
  for (const given of samples(someOf(query, junkText), 6 * query.length)) {
    const search = Object.entries(given).map(([name, value]) => `${name}=${inUrl(value)}`);
    await expectClearAnswer(method, `${target}?${search.join("&")}`);
  }
  for (const given of samples(someOf(fields, junkValue), fields.length && 15 + 4 * fields.length)) {
    const required = path === "/relays" && { subdomain: newSubdomain(), plan: "free" };
    await expectClearAnswer(method, target, JSON.stringify({ ...required, ...given }));
  }
  for (const body of samples(junkText, method === "GET" ? 0 : 5)) {
    await expectClearAnswer(method, target, body);
  }
  await expectClearAnswer(method, target, undefined, clientFor(moorage));
});

test("every management method answers junk clearly", { timeout: 180_000 }, async () => {
  const path = `/relays/${known.relays}/manage`;
  const { data: methods } = await admin.post(path, { method: "supportedmethods" });
  expect(methods).toContain("banpubkey");
  const first = fc.oneof(fc.constantFrom(newKey().pubkey, "club"), junkValue);
  const params = fc.tuple(first, fc.array(junkValue, { maxLength: 2 }));
  for (const [seed, method] of [...methods, "constructor", "__proto__"].entries()) {
    for (const [head, rest] of samples(params, 5, seed)) {
      await expectClearAnswer("POST", path, JSON.stringify({ method, params: [head, ...rest] }));
    }
  }
});
