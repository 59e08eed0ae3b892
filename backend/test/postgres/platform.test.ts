import { expect, inject, onTestFinished, test } from "vitest";
import { newTenant } from "../support/api-client.ts";
import { newUser } from "../support/engine-keys.ts";
import { startNodes } from "../support/engine-node.ts";
import { newDatabase } from "../support/postgres.ts";
import { runMoorage } from "../support/run-moorage.ts";
import { relayInformation, servedRelay, synced } from "../support/synced-relay.ts";

test("the platform drives one node, and the other serves the relay as it asks", async () => {
  const controlKey = newUser();
  const [a, b] = await startNodes(await newDatabase(inject("postgresUrl")), {
    API_HOST: "127.0.0.1",
    API_WHITELIST: controlKey.pubkey,
  });
  const env = {
    ZOOID_API_URL: `http://127.0.0.1:${a.port}`,
    ZOOID_API_SECRET: controlKey.secretHex,
  };
  const moorage = await runMoorage({ env });
  onTestFinished(() => Promise.all([moorage.stop(), a.close(), b.close()]));

  const tenant = await newTenant(moorage);
  const relay = await servedRelay(tenant, { info_name: "Book club" });
  expect((await relayInformation(b.port, relay.host)).name).toBe("Book club");
  const socket = await b.connect(relay.host, { users: [relay.owner] });
  const event = await socket.post(relay.owner.sign());
  expect(await (await tenant.raw(`${relay.path}/export`)).text()).toContain(event.id);

  await tenant.post(`${relay.path}/deactivate`);
  expect((await socket.closed).code).toBe(1008);
  await tenant.post(`${relay.path}/reactivate`);
  await synced(tenant, relay);
  await expect.poll(() => relayInformation(b.port, relay.host)).toBeDefined();
});
