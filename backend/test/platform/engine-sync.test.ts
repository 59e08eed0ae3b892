import { rmSync } from "node:fs";
import { request } from "undici";
import { afterAll, beforeAll, expect, test } from "vitest";
import { clientFor, newKey, newRelay, newSubdomain, newTenant } from "../support/api-client.ts";
import { newUser } from "../support/engine-keys.ts";
import { freePort } from "../support/free-port.ts";
import { connectRelay } from "../support/relay-socket.ts";
import { runMoorage, runService, temporaryFolder } from "../support/run-moorage.ts";
import { relayInformation, servedRelay, synced } from "../support/synced-relay.ts";

const controlKey = newUser();
const adminKey = newKey();
const cwd = temporaryFolder();
let port;
let engine;
let moorage;

beforeAll(async () => {
  port = await freePort();
  const env = { PORT: String(port), API_HOST: "api.localhost", API_WHITELIST: controlKey.pubkey };
  engine = await runService(["engine"], { env, cwd, probeUrl: `http://127.0.0.1:${port}/readyz` });
  moorage = await runMoorage({
    env: {
      ZOOID_API_URL: `http://api.localhost:${port}`,
      ZOOID_API_SECRET: controlKey.secretHex,
      ADMINS: adminKey.pubkey,
    },
  });
});
afterAll(async () => {
  await Promise.all([moorage.stop(), engine.halt()]);
  rmSync(cwd, { recursive: true });
});

async function signedRequest(user, host, { method, path, json, type = "application/json" }) {
  const body = JSON.stringify(json);
  const authorization = user.authorise({ url: `http://${host}${path}`, method, body });
  const headers = { host, authorization, "content-type": type };
  const response = await request(`http://127.0.0.1:${port}${path}`, { method, headers, body });
  return response.body.json();
}

const control = (method, path, json) =>
  signedRequest(controlKey, "api.localhost", { method, path, json });

test("the tenant manages their relay, and a change of policy reaches an open socket", async () => {
  const tenant = await newTenant(moorage);
  const relay = await servedRelay(tenant, { info_name: "Books" });
  expect(await relayInformation(port, relay.host)).toMatchObject({
    name: "Books",
    pubkey: tenant.pubkey,
  });
  expect((await tenant.get(`${relay.path}/members`)).data).toEqual({ members: [tenant.pubkey] });

  const stranger = await connectRelay(port, relay.host);
  expect((await stranger.publish(newUser().sign())).message).toMatch(/^auth-required:/);
  await tenant.put(relay.path, { policy_public_write: true });
  await synced(tenant, relay);
  expect((await stranger.publish(newUser().sign())).ok).toBe(true);
});

test("with the engine down writes succeed, and all converges after both restart", async () => {
  const tenant = await newTenant(moorage);
  const [first, second] = [
    await servedRelay(tenant, { info_name: "First" }),
    await servedRelay(tenant, { info_name: "Second" }),
  ];
  const { self } = await relayInformation(port, first.host);
  await engine.halt("SIGKILL");

  // Each ends up wanting the name that the engine still has for the other.
  await tenant.put(first.path, { subdomain: newSubdomain() });
  await tenant.put(second.path, { subdomain: first.subdomain });
  await tenant.put(first.path, { subdomain: second.subdomain });
  const third = await newRelay(tenant, { info_name: "Third" });
  const thirdNow = async () => (await tenant.get(`/relays/${third.id}`)).data;
  await expect
    .poll(thirdNow)
    .toMatchObject({ synced: false, sync_error: expect.stringContaining("could not be reached") });
  expect(await tenant.get(`${first.path}/members`)).toMatchObject({
    status: 503,
    code: "unavailable",
  });
  expect(await tenant.get("/readyz")).toMatchObject({
    status: 503,
    error: expect.stringContaining("engine"),
  });
  expect((await tenant.get("/healthz")).status).toBe(200);

  await moorage.halt("SIGKILL");
  await Promise.all([engine.start(), moorage.start()]);
  for (const relay of [first, second, third]) await synced(tenant, relay);
  expect(await relayInformation(port, second.host)).toMatchObject({ name: "First", self });
  expect(await relayInformation(port, first.host)).toMatchObject({ name: "Second" });
  const { activity } = (await tenant.get(`/relays/${third.id}/activity`)).data;
  expect(activity.map(({ activity_type }) => activity_type)).toEqual([
    "complete_relay_sync",
    "fail_relay_sync",
    "create_relay",
  ]);
});

test("a relay that the engine refuses delays no other, and an admin can see and retry it", async () => {
  const tenant = await newTenant(moorage);
  const admin = clientFor(moorage, adminKey);
  const subdomain = newSubdomain();
  await control("POST", "/relay/squatter", {
    host: `${subdomain}.localhost`,
    schema: "squatter",
    secret: newUser().secretHex,
  });
  const stuck = await newRelay(tenant, { subdomain });
  await servedRelay(tenant);

  const failing = async () => (await admin.get("/admin/overview")).data.failing_jobs;
  await expect
    .poll(failing)
    .toMatchObject([{ kind: "sync-relay", key: stuck.id, error: expect.stringContaining("409") }]);
  const [job] = await failing();
  expect((await admin.post(`/admin/jobs/${job.id}/retry`)).status).toBe(200);
  await control("DELETE", "/relay/squatter");
  await synced(tenant, stuck);
  expect(await failing()).toEqual([]);
});

test("a name changed through NIP-86 shows in the API, and no later sync undoes it", async () => {
  const tenant = await newTenant(moorage);
  const relay = await servedRelay(tenant, { info_name: "Old" });
  const json = { method: "changerelayname", params: ["New"] };
  await signedRequest(relay.owner, relay.host, {
    method: "POST",
    path: "/",
    json,
    type: "application/nostr+json+rpc",
  });
  await tenant.put(relay.path, { info_description: "About" });
  await synced(tenant, relay);

  expect(await relayInformation(port, relay.host)).toMatchObject({
    name: "New",
    description: "About",
  });
  await expect
    .poll(async () => (await tenant.get(relay.path)).data)
    .toMatchObject({ info_name: "New", info_description: "About" });
  await tenant.put(relay.path, { info_name: "Old" });
  await synced(tenant, relay);
  expect((await relayInformation(port, relay.host)).name).toBe("Old");
});

test("a paused relay can be exported, and deleting it erases its data", async () => {
  const tenant = await newTenant(moorage);
  const relay = await servedRelay(tenant, { management_enabled: false });
  const socket = await connectRelay(port, relay.host, relay.owner);
  const note = await socket.post(relay.owner.sign());
  await tenant.post(`${relay.path}/deactivate`);
  await socket.closed;
  const exported = await (await tenant.raw(`${relay.path}/export`)).text();
  expect(exported).toContain(note.id);
  expect((await tenant.post(`${relay.path}/manage`, { method: "listbannedpubkeys" })).data).toEqual(
    [],
  );

  await tenant.delete(relay.path);
  const heir = await servedRelay(tenant, { subdomain: relay.subdomain });
  const reader = await connectRelay(port, heir.host, heir.owner);
  expect(await reader.query({ kinds: [1] })).toEqual([]);

  const report = await tenant.raw(`${heir.path}/import`, {
    method: "POST",
    body: `not json\n${exported}`,
  });
  expect((await report.json()).data.errors).toMatchObject([{ line: 1 }]);
  expect(await reader.query({ kinds: [1] })).toEqual([note]);
  expect((await tenant.get(`${heir.path}/stats`)).data).toMatchObject({
    members: 1,
    connections: 1,
  });
});

test("a change of RELAY_DOMAIN reaches every relay at the next start", async () => {
  const tenant = await newTenant(moorage);
  const relay = await servedRelay(tenant, { info_name: "Moved" });
  await moorage.restart({ env: { RELAY_DOMAIN: "relays.localhost" } });
  await synced(tenant, relay);
  expect((await relayInformation(port, `${relay.subdomain}.relays.localhost`)).name).toBe("Moved");
});
