import { getRequestListener } from "@hono/node-server";
import { pino } from "pino";
import { expect, onTestFinished, test } from "vitest";
import { createApi } from "../../src/platform/api/create-api.ts";
import { noticeRoutes } from "../../src/platform/robot/notice-routes.ts";
import { tenants } from "../../src/platform/tenants/tables.ts";
import { apiClient, newKey } from "../support/api-client.ts";
import { startLoopbackServer } from "../support/loopback-server.ts";
import { robotBench } from "../support/robot.ts";

test("a tenant and an admin can page through the tenant's notices, and nobody else can", async () => {
  const { boot, db } = await robotBench();
  const [ana, ben] = [newKey(), newKey()];
  db.insert(tenants).values({ pubkey: ana.pubkey, created_at: 0 }).run();
  const robot = boot();
  robot.tell(ana, "Due", { invoiceId: "in_1", link: "https://moorage.example/app/invoices/in_1" });
  robot.tell(ben, "Your membership ends soon", { type: "membership" });
  robot.tell(ana, "Paid", { type: "paid" });
  const api = createApi({
    routes: noticeRoutes(db),
    authenticate: (pubkey) => ({ pubkey, isAdmin: pubkey === "admin" }),
    originOf: () => ({ address: "127.0.0.1" }),
    allowOrigins: [],
    log: pino({ level: "silent" }),
  });
  const server = await startLoopbackServer(getRequestListener(api.fetch));
  onTestFinished(server.close);
  const list = (caller, query = "") =>
    apiClient(server.url, caller).get(`/tenants/${ana.pubkey}/notices${query}`);

  const first = await list(ana.pubkey, "?limit=1");
  expect(first.data).toMatchObject([{ type: "paid", invoice: null }]);
  const second = await list(ana.pubkey, `?cursor=${first.next_cursor}`);
  expect(second.next_cursor).toBeNull();
  expect(second.data).toEqual([
    {
      id: expect.any(String),
      type: "due",
      text: "Due",
      invoice: "in_1",
      link: "https://moorage.example/app/invoices/in_1",
      created_at: expect.any(Number),
      delivered_at: null,
      delivery_error: null,
    },
  ]);
  expect((await list("admin")).data).toHaveLength(2);
  expect((await list(ben.pubkey)).status).toBe(403);
});
