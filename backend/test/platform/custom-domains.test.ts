import { afterAll, beforeAll, expect, test } from "vitest";
import { newSubdomain, newTenant } from "../support/api-client.ts";
import { connectRelay } from "../support/relay-socket.ts";
import { runMoorage } from "../support/run-moorage.ts";
import { stubDns } from "../support/stub-dns.ts";
import { relayInformation, servedRelay, synced } from "../support/synced-relay.ts";

let moorage;

beforeAll(async () => {
  moorage = await runMoorage({ env: { RELAY_DOMAIN: "relays.example" } });
});
afterAll(() => moorage.stop());

async function claim(custom_domain) {
  const tenant = await newTenant(moorage);
  const relay = await servedRelay(tenant, { plan: "basic", custom_domain });
  return {
    tenant,
    relay,
    prove: () =>
      tenant.post(
        "/sandbox/dns",
        relay.custom_domain_records.find(({ type }) => type === "TXT"),
      ),
    check: async () => (await tenant.post(`${relay.path}/domain/check`)).data,
  };
}

const askAsCaddy = async (domain) =>
  (await fetch(`${moorage.url}/domains/check?domain=${domain}`)).status;

test("a worker verifies the proof, and the relay then answers on both names until it is cleared", async () => {
  const domain = `${newSubdomain()}.example.com`;
  const { tenant, relay, prove, check } = await claim(domain);
  expect(relay.custom_domain_records[0]).toEqual({
    type: "CNAME",
    name: domain,
    value: relay.host,
  });
  expect(await check()).toMatchObject({
    custom_domain_verified: false,
    custom_domain_error: expect.stringContaining("no TXT record"),
  });
  expect(await askAsCaddy(domain)).toBe(404);
  expect(await relayInformation(moorage.enginePort, domain)).toBeUndefined();

  await prove();
  await tenant.post("/sandbox/clock", { advance_seconds: 60 });
  expect(await synced(tenant, relay)).toMatchObject({
    custom_domain_verified: true,
    custom_domain_error: null,
  });
  expect(await askAsCaddy(domain.toUpperCase())).toBe(200);
  const note = await (await connectRelay(moorage.enginePort, domain, relay.owner)).post(
    relay.owner.sign(),
  );
  expect(
    await (await connectRelay(moorage.enginePort, relay.host, relay.owner)).query({ kinds: [1] }),
  ).toEqual([note]);

  await tenant.put(relay.path, { custom_domain: null });
  await synced(tenant, relay);
  expect(await askAsCaddy(domain)).toBe(404);
  expect(await relayInformation(moorage.enginePort, domain)).toBeUndefined();
});

test("an unverified claim blocks nobody, and one relay's proof is no good to another", async () => {
  const domain = `${newSubdomain()}.example.com`;
  const squatter = await claim(domain);
  const owner = await claim(domain);
  await owner.prove();
  expect((await squatter.check()).custom_domain_verified).toBe(false);
  expect((await owner.check()).custom_domain_verified).toBe(true);

  const latecomer = await claim("");
  expect((await latecomer.tenant.put(latecomer.relay.path, { custom_domain: domain })).code).toBe(
    "domain-exists",
  );
});

test("a domain is read as people paste it, and our own hosts are refused", async () => {
  const { tenant, relay } = await claim(" https://Bücher.Example.com./ ");
  expect(relay.custom_domain).toBe("xn--bcher-kva.example.com");
  const refused = [
    "relays.example",
    "x.relays.example",
    "engine.internal",
    "a.localhost",
    "10.0.0.1",
    "example",
    "a.com:8080",
    "a.com/path",
    "*.a.com",
    "a b.com",
  ];
  for (const custom_domain of refused) {
    expect((await tenant.put(relay.path, { custom_domain })).code, custom_domain).toBe(
      "invalid-domain",
    );
  }
});

test("Caddy is told yes only for hosts that we serve", async () => {
  const { relay } = await claim("");
  expect(await askAsCaddy(relay.host)).toBe(200);
  for (const host of ["nobody.relays.example", `x.${relay.host}`, "engine.internal", ""]) {
    expect(await askAsCaddy(host), host).toBe(404);
  }
});

test("the proof is read from real DNS answers, among other records and in pieces", async () => {
  const dns = await stubDns();
  await moorage.restart({ env: { DNS_SERVERS: dns.address } });
  const { relay, check } = await claim("club.example.org");
  const { name, value } = relay.custom_domain_records[1];
  expect((await check()).custom_domain_error).toContain("no TXT record");
  dns.records.push({ type: "TXT", name, data: "something else" });
  expect((await check()).custom_domain_error).toContain(`must be ${value}`);
  dns.records.push({ type: "TXT", name, data: [value.slice(0, 9), value.slice(9)] });
  expect((await check()).custom_domain_verified).toBe(true);
});
