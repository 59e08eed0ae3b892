import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { apiClient, clientFor, newKey, newRelay, newTenant } from "../support/api-client.ts";
import { runMoorage } from "../support/run-moorage.ts";
import { routeCallers } from "./route-callers.ts";

const adminKey = newKey();
let moorage;
let callers;

beforeAll(async () => {
  moorage = await runMoorage({ env: { ADMINS: adminKey.pubkey } });
  callers = {
    guest: apiClient(moorage.url),
    other: await newTenant(moorage),
    admin: clientFor(moorage, adminKey),
  };
});
afterAll(() => moorage.stop());

test("every route is in the table of callers", async () => {
  const { paths } = await callers.guest.get("/openapi.json");
  const routes = Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method.toUpperCase()} ${path}`),
  );
  expect(Object.keys(routeCallers).sort()).toEqual(routes.sort());
});

describe.for(Object.entries(routeCallers))("%s", ([name, row]) => {
  const [method, pattern] = name.split(" ");

  test.for(["guest", "other", "owner", "admin"].map((who) => [who, row[who]]))(
    "answers the %s with %i",
    async ([who, status]) => {
      const owner = await newTenant(moorage);
      const world = { moorage, owner, relay: await newRelay(owner) };
      await row.before?.(world);
      const path =
        (await row.path?.(world)) ??
        pattern.replace("{pubkey}", owner.pubkey).replace("{id}", world.relay.id);

      const body = row.body && JSON.stringify(await row.body(world));
      const response = await (callers[who] ?? owner).raw(path, { method, body });
      const text = await response.text();

      expect(response.status, text).toBe(status);
      expect(text).not.toMatch(/sealed_|nostr\+walletconnect/);
      if (status === 401 || status === 403) {
        expect(JSON.parse(text)).toEqual({
          code: status === 401 ? "unauthorized" : "forbidden",
          error: expect.any(String),
        });
        expect(text).not.toContain(world.relay.subdomain);
      }
    },
  );
});
