import { Readable } from "node:stream";
import { ImportReport, ManageCall, RelayMembers, RelayStats } from "@moorage/spec/relay-contents";
import { z } from "zod";
import { ApiError } from "../api/api-error.ts";
import { jsonBody, noInput, streamedBody } from "../api/inputs.ts";
import { json, raw } from "../api/outputs.ts";
import { type Route, route } from "../api/route.ts";
import type { Database } from "../db/open-database.ts";
import type { EngineClient } from "../engine-sync/engine-client.ts";
import { plans } from "../plans/plans.ts";
import { readManageCall } from "./read-manage-call.ts";
import { relayOwner } from "./relay-records.ts";
import type { RelayRow } from "./tables.ts";

const JSONL = "application/x-ndjson";

interface Dependencies {
  db: Database;
  engine: EngineClient;
  /** Waits briefly for the engine to have the relay's latest settings, and gives its id. */
  whenSynced(relay: RelayRow): Promise<string>;
  pullInfo(): Promise<void>;
}

/** A paid relay is not billed while it is stopped, so it may not fill its plan's storage then. */
function requireStorage({ plan, status }: RelayRow, bytes: number): void {
  if (status === "delinquent") {
    const message = "This relay is suspended. Pay the overdue invoice, then import.";
    throw new ApiError("relay-is-delinquent", message);
  }
  if (status === "inactive" && plan !== "free") {
    throw new ApiError("relay-is-inactive", "This relay is paused. Resume it, then import.");
  }
  if (bytes > plans[plan].storage_bytes) {
    throw new ApiError("too-large", "The file is larger than the storage of this relay's plan.");
  }
}

function communityRoutes({ db, engine, whenSynced, pullInfo }: Dependencies): Route[] {
  const owner = relayOwner(db);
  return [
    route({
      method: "get",
      path: "/relays/:id/members",
      summary: "A relay's members",
      access: owner,
      input: noInput,
      output: json(RelayMembers),
      handle: async ({ resource }) => engine.members(await whenSynced(resource)),
    }),
    route({
      method: "get",
      path: "/relays/:id/stats",
      summary: "A relay's usage",
      access: owner,
      input: noInput,
      output: json(RelayStats),
      handle: async ({ resource }) => engine.stats(await whenSynced(resource)),
    }),
    route({
      method: "post",
      path: "/relays/:id/manage",
      summary: "Call a NIP-86 method, in any status",
      access: owner,
      input: jsonBody(ManageCall),
      output: json(z.unknown()),
      async handle({ caller, resource }, given) {
        const call = readManageCall(given);
        const result = await engine.manage(await whenSynced(resource), call, caller.pubkey);
        if (call.method.startsWith("changerelay")) await pullInfo();
        return result ?? null;
      },
    }),
  ];
}

function transferRoutes({ db, engine, whenSynced }: Dependencies): Route[] {
  const owner = relayOwner(db);
  return [
    route({
      method: "get",
      path: "/relays/:id/export",
      summary: "Every event of a relay, in any status",
      access: owner,
      input: noInput,
      output: raw(JSONL, "One event a line"),
      async handle({ resource }, _input, context) {
        const events = await engine.export(await whenSynced(resource));
        context.header("Content-Type", JSONL);
        context.header("Content-Disposition", `attachment; filename="${resource.subdomain}.jsonl"`);
        return context.body(Readable.toWeb(events));
      },
    }),
    route({
      method: "post",
      path: "/relays/:id/import",
      summary: "Add events from a JSONL file",
      access: owner,
      input: streamedBody(JSONL),
      output: json(ImportReport),
      async handle({ resource }, file) {
        requireStorage(resource, Number(file.headers["content-length"]));
        return engine.import(await whenSynced(resource), file);
      },
    }),
  ];
}

/** What is inside a relay lives on the engine; these routes pass the owner's question on. */
export function contentsRoutes(dependencies: Dependencies): Route[] {
  return [...communityRoutes(dependencies), ...transferRoutes(dependencies)];
}
