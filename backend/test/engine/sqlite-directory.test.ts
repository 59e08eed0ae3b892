import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import pino from "pino";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { packagePaths } from "../../src/cli/package-paths.ts";
import { manage } from "../../src/engine/management/manage.ts";
import { memberKeys } from "../../src/engine/members/roster.ts";
import { parseConfig } from "../../src/engine/relays/config.ts";
import { Directory } from "../../src/engine/relays/directory.ts";
import { openSqliteStore } from "../../src/engine/store/sqlite/sqlite-store.ts";
import { startSignatures } from "../../src/engine/threads/signatures.ts";
import { clockFrom } from "../../src/nostr/clock.ts";
import { newUser } from "../support/engine-keys.ts";

const log = pino({ enabled: false });
const folder = mkdtempSync(join(tmpdir(), "moorage-directory-"));
let [store, signatures] = [];
let millis = 1_800_000_000_000;

beforeAll(async () => {
  const { threads: threadsDir, migrations: migrationsDir } = packagePaths;
  store = await openSqliteStore({
    file: join(folder, "engine.db"),
    threadsDir,
    migrationsDir,
    log,
  });
  signatures = await startSignatures(threadsDir, log);
});

afterAll(async () => {
  await Promise.all([store.close(), signatures.close()]);
  rmSync(folder, { recursive: true });
});

/** A node's view of the shared store. It hears only the news that the test tells it. */
async function nodeFor(id) {
  let tell;
  const listen = (listener) => {
    tell = listener;
  };
  const services = { clock: clockFrom(() => millis), log, signatures, onAccepted() {} };
  const directory = new Directory({ ...store, listen }, services);
  return { directory, tell, relay: await directory.find({ id }) };
}

async function twoNodes(id, rest) {
  const config = { host: `${id}.test`, schema: id, secret: newUser().secretHex, ...rest };
  await store.createRelay(id, parseConfig(config));
  return [await nodeFor(id), await nodeFor(id)];
}

const admit = ({ relay }) =>
  manage({ relay }, { method: "allowpubkey", params: [newUser().pubkey] });

test("the member limit holds between nodes that have heard nothing of each other", async () => {
  const nodes = await twoNodes("race", { limits: { members: 3 } });
  const answers = await Promise.all([...nodes, ...nodes, ...nodes].map(admit));
  expect(answers.filter((answer) => answer.result)).toHaveLength(3);
  expect(memberKeys((await nodeFor("race")).relay.state)).toHaveLength(3);
});

test("another node's event is delivered only under the state that it was committed in", async () => {
  const [writer, { relay, tell }] = await twoNodes("news");
  const membersAtDelivery = [];
  const subscription = { offer: () => membersAtDelivery.push(memberKeys(relay.state).length) };
  relay.live.subscriptions.add(subscription, { kinds: [1] });
  await admit(writer);
  const events = [{ seq: 99, event: newUser().sign() }];
  tell({ type: "commit", key: relay.key, version: writer.relay.state.version, events });
  await expect.poll(() => membersAtDelivery).toEqual([1]);
});

test("after missed news, subscribers are told and the state is read again", async () => {
  const [writer, { relay, tell }] = await twoNodes("missed");
  const listener = { endSubscriptions: vi.fn(), review() {} };
  relay.live.listeners.add(listener);
  await admit(writer);
  tell({ type: "missed" });
  expect(listener.endSubscriptions).toHaveBeenCalledWith(expect.stringMatching(/^error:/));
  await expect.poll(() => memberKeys(relay.state)).toHaveLength(1);
});

test("an idle relay leaves memory and comes back as it was, and one in use stays", async () => {
  const [idle, used] = await twoNodes("idle");
  await admit(idle);
  used.relay.live.listeners.add({});
  millis += 3_600_000;
  for (const { directory } of [idle, used]) directory.forgetIdle();
  expect([idle, used].map(({ directory }) => [...directory.loaded()].length)).toEqual([0, 1]);
  expect((await idle.directory.find({ host: "idle.test" })).state).toEqual(idle.relay.state);
});
