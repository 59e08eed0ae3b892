import { fileURLToPath } from "node:url";
import { finalizeEvent } from "nostr-tools/pure";
import { bytesToHex } from "nostr-tools/utils";
import { pino } from "pino";
import { onTestFinished } from "vitest";
import { readSettings } from "../../src/cli/settings/read-settings.ts";
import { wireRobot } from "../../src/cli/wire-robot.ts";
import { clockFrom } from "../../src/nostr/clock.ts";
import { openDatabase } from "../../src/platform/db/open-database.ts";
import { SecretBox } from "../../src/platform/db/secret-box.ts";
import { JobQueue } from "../../src/platform/jobs/job-queue.ts";
import { JobRunner } from "../../src/platform/jobs/job-runner.ts";
import { notices } from "../../src/platform/robot/tables.ts";
import { newKey } from "./api-client.ts";
import { loopbackClient, startSandboxRelay } from "./lightning.ts";

const migrations = fileURLToPath(new URL("../../../migrations/platform", import.meta.url));

export async function startRelay(options = {}) {
  const started = await startSandboxRelay(options);
  onTestFinished(started.close);
  const { hub } = started.relay;
  return {
    ...started,
    hub,
    url: started.relayUrl,
    /** Stores one of someone's relay lists. */
    hold({ secretKey }, kind, tags, created_at = 1000) {
      hub.publish(finalizeEvent({ kind, tags, created_at, content: "" }, secretKey));
    },
  };
}

/** The robot as it is wired, with an indexer. `boot` starts it afresh on the same database. */
export async function robotBench() {
  const indexer = await startRelay();
  const db = openDatabase(":memory:", migrations);
  const time = { millis: Date.now() };
  const clock = clockFrom(() => time.millis);
  const queue = new JobQueue(db, clock);
  const logged = [];
  const log = pino({}, { write: (line) => logged.push(line) });
  const robotKey = newKey();
  const { dialler, verifier } = loopbackClient;

  function boot(env = {}, options = {}) {
    const secret = bytesToHex(robotKey.secretKey);
    const defaults = { ROBOT_SECRET: secret, ROBOT_INDEXER_RELAYS: indexer.url };
    const { handlers, queueNotice } = wireRobot({
      core: { db, queue, clock, log, box: new SecretBox("a secret for tests") },
      settings: readSettings({ ...defaults, ...env }, "platform"),
      diallers: { users: dialler, operator: dialler },
      verifier,
      defer: (undo) => onTestFinished(async () => void undo()),
      ...options,
    });
    const runner = new JobRunner({ queue, handlers, log });
    return {
      tell: ({ pubkey }, text, more = {}) =>
        queueNotice({ recipient: pubkey, type: "due", dedupeKey: pubkey + text, text, ...more }),
      settle(afterSeconds = 0) {
        time.millis += afterSeconds * 1000;
        return runner.settle();
      },
    };
  }

  /** Someone whose DM relays are these. */
  function reachableAt(...urls) {
    const key = newKey();
    const tags = urls.map((url) => ["relay", url]);
    indexer.hold(key, 10050, tags);
    return key;
  }

  const rows = () => db.select().from(notices).all();
  return { boot, reachableAt, rows, indexer, db, queue, robotKey, logged };
}
