import { expect, test } from "vitest";
import { packagePaths } from "../../cli/package-paths.ts";
import { clockFrom } from "../../nostr/clock.ts";
import { listActivity, recordActivity } from "../activity/activity-log.ts";
import { openDatabase } from "../db/open-database.ts";
import { JobQueue } from "../jobs/job-queue.ts";
import { createQueueNotice } from "../robot/queue-notice.ts";
import { notices } from "../robot/tables.ts";
import { housekeepingJob } from "./forget-old-records.ts";

function setUp() {
  let day = 0;
  const clock = clockFrom(() => day * 86_400_000);
  const db = openDatabase(":memory:", `${packagePaths.migrations}/platform`);
  const core = { db, clock, queue: new JobQueue(db, clock) };
  const job = housekeepingJob(core);
  return {
    core,
    record: (id, type, actor = null) => recordActivity(core, type, { tenant: "t", id }, actor),
    history: (id) => listActivity(db, id, { limit: 1000 }),
    runOnDay(next) {
      day = next;
      return job.run("all");
    },
  };
}

test("a history is cut to its latest 1,000 rows, and a short one is kept however old", async () => {
  const { record, history, runOnDay } = setUp();
  record("quiet", "create_relay");
  for (let n = 1; n <= 1005; n++) record("busy", "update_relay", String(n));
  await runOnDay(5000);
  const { data, next_cursor } = history("busy");
  expect([data[0].actor, data.at(-1).actor, next_cursor]).toEqual(["1005", "6", null]);
  expect(history("quiet").data).toHaveLength(1);
});

test("a deleted relay's history goes after 90 days", async () => {
  const { record, history, runOnDay } = setUp();
  record("gone", "create_relay");
  record("gone", "delete_relay");
  await runOnDay(90);
  expect(history("gone").data).toHaveLength(2);
  await runOnDay(91);
  expect(history("gone").data).toEqual([]);
});

test("a notice goes after 400 days, unless it is about an invoice or still to be sent", async () => {
  const { core, runOnDay } = setUp();
  const queue = (dedupeKey, sendsMessages, more = {}) =>
    createQueueNotice({ ...core, sendsMessages })({
      recipient: "r",
      type: "due",
      text: "",
      dedupeKey,
      ...more,
    });
  const kept = () =>
    core.db
      .select()
      .from(notices)
      .all()
      .map((row) => row.dedupe_key);
  queue("plain", false);
  queue("unsent", true);
  queue("invoice", false, { invoiceId: "in_1" });
  await runOnDay(400);
  expect(kept()).toHaveLength(3);
  await runOnDay(401);
  expect(kept()).toEqual(["unsent", "invoice"]);
});
