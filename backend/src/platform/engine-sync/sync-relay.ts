import { setTimeout as sleep } from "node:timers/promises";
import { and, eq } from "drizzle-orm";
import { recordActivity } from "../activity/activity-log.ts";
import type { SecretBox } from "../db/secret-box.ts";
import type { JobHandler } from "../jobs/job-runner.ts";
import { findRelay, type RelayRecords, SYNC_RELAY } from "../relays/relay-records.ts";
import { infoFields, type RelayRow, relays } from "../relays/tables.ts";
import { type EngineClient, isRefusal, unlessMissing } from "./engine-client.ts";
import { type Deployment, engineConfig } from "./engine-config.ts";

const NAME_WAITS_MS = [25, 50, 100, 200, 400, 800];

interface Dependencies extends RelayRecords {
  box: SecretBox;
  engine: EngineClient;
  deployment: Deployment;
}

export function syncRelayJob(dependencies: Dependencies): JobHandler {
  const { db, engine } = dependencies;
  return {
    kind: SYNC_RELAY,
    concurrency: 64,
    longestWaitSeconds: 8,
    async run(id) {
      const relay = findRelay(db, id);
      if (!relay) {
        await unlessMissing(engine.tell({ method: "DELETE", path: `/relay/${id}?purge=true` }));
        return undefined;
      }
      try {
        await pushPatiently(dependencies, relay);
      } catch (error) {
        recordFailure(dependencies, relay, error instanceof Error ? error.message : String(error));
        throw error;
      }
      recordSuccess(dependencies, relay);
      return undefined;
    },
  };
}

/** A name that was freed a moment ago is still taken on the engine, which is no failure yet. */
async function pushPatiently(dependencies: Dependencies, relay: RelayRow): Promise<void> {
  for (const waitMs of relay.sync_error === null ? NAME_WAITS_MS : []) {
    try {
      return await push(dependencies, relay);
    } catch (error) {
      if (!isRefusal(error, 409)) throw error;
      await sleep(waitMs);
    }
  }
  return push(dependencies, relay);
}

async function push({ engine, box, deployment }: Dependencies, relay: RelayRow): Promise<void> {
  const path = `/relay/${relay.id}`;
  const secret = box.open(relay.sealed_secret);
  const changes = engineConfig(relay, secret, deployment, relay.unsent_info);
  const patch = (json: object) => engine.tell({ method: "PATCH", path, json });
  try {
    await patch(changes);
  } catch (error) {
    if (isRefusal(error, 404)) {
      const json = withoutNulls(engineConfig(relay, secret, deployment, infoFields));
      return engine.tell({ method: "POST", path, json });
    }
    if (isRefusal(error, 409)) {
      // Another relay still holds a name of ours, and may be waiting for the one that we hold.
      // Letting go of that one breaks the tie, and the other settings apply meanwhile.
      await patch({ ...changes, aliases: [] }).catch((again) => {
        if (!isRefusal(again, 409)) throw again;
        return patch({ ...changes, aliases: [], host: `${relay.id}.invalid` });
      });
    }
    throw error;
  }
}

function withoutNulls(config: object): unknown {
  return JSON.parse(JSON.stringify(config, (_key, value) => value ?? undefined));
}

function recordSuccess(records: RelayRecords, relay: RelayRow): void {
  const { db } = records;
  db.transaction(() => {
    const { changes } = db
      .update(relays)
      .set({ synced: true, sync_error: null, unsent_info: [] })
      .where(and(eq(relays.id, relay.id), eq(relays.revision, relay.revision)))
      .run();
    if (changes > 0) recordActivity(records, "complete_relay_sync", relay, null);
  });
}

/** A run of failures gets one activity row, so that an outage does not bury the history. */
function recordFailure(records: RelayRecords, relay: RelayRow, sync_error: string): void {
  const { db } = records;
  if (sync_error === relay.sync_error) return;
  db.transaction(() => {
    db.update(relays).set({ sync_error }).where(eq(relays.id, relay.id)).run();
    if (relay.sync_error === null) recordActivity(records, "fail_relay_sync", relay, null);
  });
}
