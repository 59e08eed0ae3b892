import { createServer } from "node:http";
import { getPublicKey } from "nostr-tools/pure";
import { loadVerifier } from "../../nostr/verifier.ts";
import { ControlConnection } from "../../platform/engine-sync/control-connection.ts";
import {
  EngineClient,
  isRefusal,
  unlessMissing,
} from "../../platform/engine-sync/engine-client.ts";
import { localOrigin } from "../addresses.ts";
import { listen } from "../listen.ts";
import { messageOf } from "../operator-error.ts";
import { DEFAULT_ENGINE_PORT, type Settings } from "../settings/settings.ts";
import { wallClock } from "../system.ts";
import { type Finding, fail, ok, warn } from "./finding.ts";

async function checkSeparate(url: string, secretKey: Uint8Array): Promise<Finding> {
  const connection = new ControlConnection({ url, secretKey, clock: wallClock });
  try {
    // The control API answers 404 for a missing relay only once it has accepted our key.
    await unlessMissing(new EngineClient(connection).members("doctor"));
    return ok(`The engine at ${url} accepts our key.`);
  } catch (error) {
    return isRefusal(error, 401) || isRefusal(error, 403)
      ? fail(
          messageOf(error),
          `Add ${getPublicKey(secretKey)} to the engine's API_WHITELIST, and check both clocks.`,
        )
      : fail(messageOf(error), "Start `moorage engine`, and check ZOOID_API_URL and its API_HOST.");
  } finally {
    await connection.close();
  }
}

async function checkEmbedded(settings: Settings): Promise<Finding> {
  const port = settings.ENGINE_PORT ?? DEFAULT_ENGINE_PORT;
  const signal = AbortSignal.timeout(5000);
  const answer = await fetch(`${localOrigin(settings, port)}/readyz`, { signal }).catch(
    () => undefined,
  );
  if (answer?.ok) return ok(`The engine is running on port ${port}.`);
  if (answer?.status === 503) {
    return fail(
      "The engine is running, but cannot store events.",
      "Check the disk, or PostgreSQL, and the log.",
    );
  }
  const probe = createServer();
  try {
    await listen(probe, settings.HOST, port, "ENGINE_PORT");
    return ok(`The engine is not running yet, and port ${port} is free for it.`);
  } catch (error) {
    return fail(`The engine cannot have port ${port}.`, messageOf(error));
  } finally {
    probe.close();
  }
}

async function checkPostgres(connectionString: string): Promise<Finding> {
  const { Client } = await import("pg");
  const client = new Client({ connectionString, connectionTimeoutMillis: 5000 });
  try {
    await client.connect();
    return ok("PostgreSQL accepts our connection.");
  } catch (error) {
    return fail(`PostgreSQL: ${messageOf(error)}`, "Start it, and check ENGINE_DATABASE_URL.");
  } finally {
    await client.end();
  }
}

export async function checkEngine(settings: Settings): Promise<Finding[]> {
  const { ZOOID_API_URL, ZOOID_API_SECRET, ENGINE_DATABASE_URL } = settings;
  if (ZOOID_API_URL && ZOOID_API_SECRET)
    return [await checkSeparate(ZOOID_API_URL, ZOOID_API_SECRET)];

  const findings = [await checkEmbedded(settings)];
  if (ENGINE_DATABASE_URL) findings.push(await checkPostgres(ENGINE_DATABASE_URL));
  if ((await loadVerifier()).kind !== "native") {
    const fix = "Install a C++ compiler, make and Python, then install Moorage again.";
    findings.push(warn("Signatures are checked in WebAssembly, about six times slower.", fix));
  }
  return findings;
}
