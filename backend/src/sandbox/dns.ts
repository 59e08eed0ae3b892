import { Hono } from "hono";
import { z } from "zod";

const TxtRecord = z.object({ name: z.string().trim().toLowerCase(), value: z.string().trim() });

/** TXT records that `POST /sandbox/dns` sets, so that custom domains can be tried offline. */
export function createSandboxDns() {
  const records = new Map<string, string>();
  return {
    async resolveTxt(name: string): Promise<string[][]> {
      const value = records.get(name);
      if (value === undefined) throw Object.assign(new Error("no record"), { code: "ENOTFOUND" });
      return [[value]];
    },
    routes: new Hono().post("/sandbox/dns", async (context) => {
      const record = TxtRecord.safeParse(await context.req.json().catch(() => undefined));
      if (!record.success) {
        return context.json(
          { error: "Send a TXT record's name and value.", code: "bad-request" },
          400,
        );
      }
      records.set(record.data.name, record.data.value);
      return context.json({ data: null, code: "ok" });
    }),
  };
}
