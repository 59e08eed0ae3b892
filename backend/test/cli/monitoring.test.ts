import { afterAll, beforeAll, expect, test } from "vitest";
import { newTenant } from "../support/api-client.ts";
import { newUser } from "../support/engine-keys.ts";
import { freePort } from "../support/free-port.ts";
import { connectRelay } from "../support/relay-socket.ts";
import { runMoorage } from "../support/run-moorage.ts";
import { servedRelay } from "../support/synced-relay.ts";

let moorage;
let tenant;

beforeAll(async () => {
  moorage = await runMoorage({ env: { METRICS_PORT: String(await freePort()) } });
  tenant = await newTenant(moorage);
});
afterAll(() => moorage.stop());

test("metrics of both halves are served on METRICS_PORT, and only there", async () => {
  await tenant.post("/sandbox/cards", { tenant: tenant.pubkey, outcome: "succeeds" });
  const relay = await servedRelay(tenant, { plan: "basic" });
  const socket = await connectRelay(moorage.enginePort, relay.host, relay.owner);
  await socket.post(relay.owner.sign());
  await socket.publish(newUser().sign());
  await socket.query({ kinds: [1] });
  await tenant.post("/sandbox/clock", { advance_seconds: 0 });

  const metrics = await (
    await fetch(`http://127.0.0.1:${moorage.env.METRICS_PORT}/metrics`)
  ).text();
  expect(metrics.split("\n")).toEqual(
    expect.arrayContaining([
      "moorage_engine_connections 1",
      "moorage_engine_events_total 1",
      'moorage_engine_refusals_total{prefix="restricted"} 1',
      "moorage_engine_query_seconds_count 1",
      'moorage_jobs_backlog{kind="sync-relay"} 0',
      'moorage_jobs_oldest_age_seconds{kind="sync-relay"} 0',
      'moorage_collections_total{method="card",outcome="paid"} 1',
    ]),
  );
  expect((await tenant.get("/metrics")).status).toBe(404);
});

test("a write is logged as JSON under the id that its answer carries", async () => {
  const id = (await tenant.raw("/tenants", { method: "POST" })).headers.get("x-request-id");
  await expect.poll(moorage.output).toContain(id);
  const line = moorage
    .output()
    .split("\n")
    .find((text) => text.includes(id));
  expect(JSON.parse(line)).toMatchObject({
    level: "info",
    method: "POST",
    route: "/tenants",
    status: 200,
  });
});

test("SIGTERM closes sockets with 1001", async () => {
  const relay = await servedRelay(tenant);
  const socket = await connectRelay(moorage.enginePort, relay.host, relay.owner);
  expect((await moorage.halt()).code).toBe(0);
  expect((await socket.closed).code).toBe(1001);
});
