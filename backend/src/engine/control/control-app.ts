import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { RESPONSE_ALREADY_SENT } from "@hono/node-server/utils/response";
import { type Context, Hono } from "hono";
import { HTTPException } from "hono/http-exception";
import { isHex32, isRecord } from "../../nostr/event.ts";
import { jsonError } from "../http/json-error.ts";
import { parseJsonBody } from "../http/read-body.ts";
import { manage } from "../management/manage.ts";
import { memberKeys } from "../members/roster.ts";
import { Refusal } from "../refusal.ts";
import type { Directory } from "../relays/directory.ts";
import { mergePatch } from "../relays/merge-patch.ts";
import { NO_SUCH_RELAY, type Provisioning, ProvisioningError } from "../relays/provisioning.ts";
import type { RelayServices } from "../relays/relay.ts";
import { exportEvents } from "../transfer/export-events.ts";
import { importEvents, maxImportBytes } from "../transfer/import-events.ts";
import { controlAuth } from "./control-auth.ts";
import type { ControlApp, ControlEnv } from "./control-env.ts";
import { addPassRoutes } from "./pass-routes.ts";
import { spool } from "./spool.ts";
import { statsOf } from "./stats.ts";

interface Parts {
  directory: Directory;
  provisioning: Provisioning;
  services: RelayServices;
  whitelist: string[];
  dataDir: string;
}

const INFO_CHANGES_A_PAGE = 500;

async function relayOf(c: Context<ControlEnv>, directory: Directory) {
  const relay = await directory.find({ id: c.req.param("id") ?? "" });
  if (!relay) throw jsonError(404, NO_SUCH_RELAY);
  relay.holdUntilClosed(c.env.outgoing);
  await relay.catchUp();
  return relay;
}

/** The routes that zooid has too. */
function addConfigRoutes(app: ControlApp, { provisioning, directory }: Parts) {
  app.post("/relay/:id", async (c) => {
    await provisioning.create(c.req.param("id"), parseJsonBody(c.var.body));
    return c.json({ message: "relay created" }, 201);
  });
  app.on(["PUT", "PATCH"], "/relay/:id", async (c) => {
    const given = parseJsonBody(c.var.body);
    await provisioning.update(c.req.param("id"), (current) =>
      c.req.method === "PUT" ? given : mergePatch(current, given),
    );
    return c.json({ message: "relay updated" });
  });
  app.delete("/relay/:id", async (c) => {
    await provisioning.remove(c.req.param("id"), { purge: c.req.query("purge") === "true" });
    return c.json({ message: "relay deleted" });
  });
  app.get("/relay/:id/members", async (c) =>
    c.json({ members: memberKeys((await relayOf(c, directory)).state) }),
  );
}

function addOwnerRoutes(app: ControlApp, { directory }: Parts) {
  app.get("/relay/:id/stats", async (c) => c.json(await statsOf(await relayOf(c, directory))));
  app.post("/relay/:id/manage", async (c) => {
    const relay = await relayOf(c, directory);
    const request = parseJsonBody(c.var.body);
    const actor = isRecord(request) ? (request.actor ?? undefined) : undefined;
    if (actor !== undefined && !isHex32(actor)) throw jsonError(400, "actor must be a hex key");
    const answer = await manage({ relay, actor }, request);
    return c.json(answer, "error" in answer ? 400 : 200);
  });
  app.get("/info-changes", async (c) => {
    const after = c.req.query("cursor") || "0";
    if (!/^\d{1,15}$/.test(after)) throw jsonError(400, "that cursor is not one of ours");
    const { changes, cursor } = await directory.store.infoChanges(+after, INFO_CHANGES_A_PAGE);
    return c.json({ changes, cursor: String(cursor) });
  });
}

function addTransferRoutes(app: ControlApp, { directory, services, dataDir }: Parts) {
  app.get("/relay/:id/export", async (c) => {
    const relay = await relayOf(c, directory);
    const { outgoing } = c.env;
    outgoing.writeHead(200, { "Content-Type": "application/x-ndjson" });
    // A failure breaks the connection, so that a part is never taken for the whole.
    await pipeline(Readable.from(exportEvents(relay), { objectMode: false }), outgoing).catch(
      (err) => services.log.warn({ err, relay: relay.id }, "an export was cut short"),
    );
    return RESPONSE_ALREADY_SENT;
  });
  app.post("/relay/:id/import", async (c) => {
    const relay = await relayOf(c, directory);
    const body = c.env.incoming.iterator({ destroyOnReturn: false });
    const hash = c.var.payloadHash;
    if (hash === undefined) return c.json(await importEvents(relay, body));
    const file = await spool(body, { folder: dataDir, hash, maxBytes: maxImportBytes(relay) });
    return c.json(await importEvents(relay, file).finally(() => file.destroy()));
  });
}

export function controlApp(parts: Parts): ControlApp {
  const app = new Hono<ControlEnv>();
  app.use(controlAuth(parts.whitelist, parts.services));
  addConfigRoutes(app, parts);
  addOwnerRoutes(app, parts);
  addPassRoutes(app, (c) => relayOf(c, parts.directory));
  addTransferRoutes(app, parts);
  app.notFound((c) => c.json({ error: "there is no such route" }, 404));
  app.onError((err, c) => {
    if (err instanceof HTTPException) return err.getResponse();
    if (err instanceof ProvisioningError) return c.json({ error: err.message }, err.status);
    if (err instanceof Refusal) return c.json({ error: err.reason }, 409);
    parts.services.log.error({ err, path: c.req.path }, "a control request failed");
    return c.json({ error: "the engine could not do that just now" }, 500);
  });
  return app;
}
