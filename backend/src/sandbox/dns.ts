import { Hono } from "hono";
import { LRUCache } from "lru-cache";
import { z } from "zod";
import { jsonRoute, succeed } from "./json-route.ts";

const text = z.string("must be text").trim();
const TxtRecord = z.object({ name: text.toLowerCase(), value: text });

/** TXT records that `POST /sandbox/dns` sets, so that custom domains can be tried offline. */
export function createSandboxDns() {
  const records = new LRUCache<string, string>({ max: 1000 });
  const routes = new Hono();
  jsonRoute(routes, "/sandbox/dns", TxtRecord, (context, { name, value }) => {
    records.set(name, value);
    return succeed(context, null);
  });
  return {
    routes,
    async resolveTxt(name: string): Promise<string[][]> {
      const value = records.get(name);
      if (value === undefined) throw Object.assign(new Error("no record"), { code: "ENOTFOUND" });
      return [[value]];
    },
  };
}
