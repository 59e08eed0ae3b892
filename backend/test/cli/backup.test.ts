import { createHash } from "node:crypto";
import { appendFileSync, cpSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { clientFor, newTenant } from "../support/api-client.ts";
import { connectRelay } from "../support/relay-socket.ts";
import { runCommand, runMoorage } from "../support/run-moorage.ts";
import { servedRelay } from "../support/synced-relay.ts";

let moorage;

beforeAll(async () => {
  moorage = await runMoorage({
    env: { MEDIA: "elsewhere", DATABASE_URL: "sqlite://db/ours.sqlite" },
  });
});
afterAll(() => moorage.stop());

const inFolder = (path) => join(moorage.cwd, path);
const backUp = (out) =>
  runCommand(["backup", "--out", out], { cwd: moorage.cwd, env: moorage.env });
const restore = (from, DATA_DIR) =>
  runCommand(["restore", "--from", from], { cwd: moorage.cwd, env: { DATA_DIR } });

async function upload(relay, body) {
  const hash = createHash("sha256").update(body).digest("hex");
  const tags = [
    ["t", "upload"],
    ["x", hash],
    ["expiration", String(Math.floor(Date.now() / 1000) + 60)],
  ];
  const authorization = `Nostr ${btoa(JSON.stringify(relay.owner.sign({ kind: 24242, tags })))}`;
  const response = await fetch(`${relay.path_url.replace("ws", "http")}/upload`, {
    method: "PUT",
    headers: { authorization },
    body,
  });
  return (await response.json()).sha256;
}

test("a backup taken under write load restores to a working system", async () => {
  const tenant = await newTenant(moorage);
  const relay = await servedRelay(tenant, { plan: "basic", blossom_enabled: true });
  await tenant.post("/sandbox/clock", { advance_seconds: 0 });
  const invoices = (await tenant.get(`/tenants/${tenant.pubkey}/invoices`)).data;
  const picture = await upload(relay, "a picture");
  const socket = await connectRelay(moorage.enginePort, relay.host, relay.owner);
  const before = await socket.post(relay.owner.sign());

  let loading = true;
  const writes = [
    () => socket.post(relay.owner.sign({ kind: 7 })),
    () => tenant.put(relay.path, { info_name: `Name ${Math.random()}` }),
  ].map(async (write) => {
    while (loading) await write();
  });
  const taken = await backUp("under-load");
  loading = false;
  await Promise.all(writes);
  expect(taken).toMatchObject({ code: 0, stderr: "" });
  expect(await restore("under-load", "restored")).toMatchObject({ code: 0, stderr: "" });

  const restored = await runMoorage({ dataDir: inFolder("restored") });
  onTestFinished(restored.stop);
  const returning = clientFor(restored, { secretKey: tenant.secretKey, pubkey: tenant.pubkey });
  const again = await connectRelay(restored.enginePort, relay.host, relay.owner);
  expect(await again.query({ kinds: [1] })).toEqual([before]);
  expect((await again.publish(relay.owner.sign())).ok).toBe(true);
  const blob = await fetch(
    `http://127.0.0.1:${restored.enginePort}/r/${relay.subdomain}/${picture}`,
  );
  expect(await blob.text()).toBe("a picture");
  await returning.post("/sandbox/cards", { tenant: tenant.pubkey, outcome: "succeeds" });
  await returning.post("/sandbox/clock", { advance_seconds: 0 });
  expect((await returning.get(`/invoices/${invoices[0].id}`)).data.status).toBe("paid");
  await servedRelay(returning);
});

test("nothing is written from a damaged backup, or over data", async () => {
  await backUp("whole");
  expect((await backUp("whole")).stderr).toContain("not empty");
  expect((await restore("whole", moorage.dataDir)).stderr).toContain("already holds data");

  const damages = {
    "engine.db does not match": (folder) => appendFileSync(join(folder, "engine.db"), "x"),
    "platform.db is missing": (folder) => rmSync(join(folder, "platform.db")),
    "cut short": (folder) => rmSync(join(folder, "manifest.json")),
    "is damaged": (folder) => {
      const file = join(folder, "manifest.json");
      writeFileSync(file, readFileSync(file, "utf8").replace('"mode"', '"../mode"'));
    },
  };
  for (const [cause, damage] of Object.entries(damages)) {
    cpSync(inFolder("whole"), inFolder(cause), { recursive: true });
    damage(inFolder(cause));
    expect(await restore(cause, "target")).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(cause),
    });
    expect(existsSync(inFolder("target"))).toBe(false);
  }
});
