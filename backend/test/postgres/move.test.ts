import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, onTestFinished, test } from "vitest";
import { TestEngine } from "../support/engine.ts";
import { newDatabase, runSql } from "../support/postgres.ts";
import { runCommand } from "../support/run-moorage.ts";

async function sqliteEngine() {
  const engine = await new TestEngine({ databaseUrl: undefined }).start();
  onTestFinished(() => engine.close());
  return engine;
}

function move({ dataDir }, url) {
  const env = { DATA_DIR: dataDir, ENGINE_DATABASE_URL: url };
  return runCommand(["move-to-postgres"], { env, cwd: dataDir });
}

async function fill(relay) {
  const member = await relay.addMember();
  await relay.manage("creategroup", "club", { name: "Club\u0000", private: true });
  await relay.manage("createinvite", { max_uses: 2 });
  const post = (fields) => member.socket.post(member.sign(fields));
  await post({ content: "Crème \u0000 \ud800", tags: [["t", "odd\u0000"]] });
  for (let n = 0; n < 12; n++) await post({ content: `${n} ${"long".repeat(100_000)}` });
  const deleted = await post();
  await post({ kind: 5, tags: [["e", deleted.id]] });
  return { member, deleted };
}

async function describeRelay(relay) {
  const socket = await relay.connect(relay.owner);
  const { engine, id } = relay;
  const { connections: _, ...stats } = (await engine.control("GET", `/relay/${id}/stats`)).json;
  const lists = ["listmembers", "listgroups", "listinvites"].map((method) => relay.manage(method));
  return {
    stats,
    lists: await Promise.all(lists),
    exported: (await engine.control("GET", `/relay/${id}/export`)).text,
    info: (await engine.control("GET", "/info-changes")).json,
    found: await socket.query({ search: "creme", "#t": ["odd\u0000"] }),
    tagged: await socket.query({ "#t": ["odd\u0000"] }),
  };
}

test("a moved engine serves what it did and carries on, and its file is untouched", async () => {
  const engine = await sqliteEngine();
  const url = await newDatabase(inject("postgresUrl"));
  const relay = await engine.createRelay();
  const { member, deleted } = await fill(relay);
  const before = await describeRelay(relay);
  expect([before.found.length, before.tagged.length]).toEqual([1, 1]);
  expect(await move(engine, url)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/in use/),
  });

  await engine.running.close();
  const file = () => readFileSync(join(engine.dataDir, "engine.db"));
  const original = file();
  const { code, stdout } = await move(engine, url);
  expect([code, stdout]).toEqual([0, expect.stringMatching(`events +${before.stats.events} rows`)]);
  expect((await move(engine, url)).stderr).toContain("already holds");
  expect(file().equals(original)).toBe(true);

  engine.options.databaseUrl = url;
  await engine.start();
  expect(await describeRelay(relay)).toEqual(before);
  const socket = await relay.connect(member);
  expect((await socket.publish(deleted)).message).toContain("deleted");
  await socket.post(member.sign());
  const { id } = await engine.createRelay();
  const later = await engine.control("GET", `/info-changes?cursor=${before.info.cursor}`);
  expect(later.json.changes).toMatchObject([{ id }]);
  expect(await runSql(url, "SELECT FROM relays")).toHaveLength(2);
});

test("a copy that differs from the original is noticed, and none of it is kept", async () => {
  const engine = await sqliteEngine();
  const url = await newDatabase(inject("postgresUrl"));
  await (await new TestEngine({ databaseUrl: url }).start()).close();
  await runSql(
    url,
    `CREATE FUNCTION spoil() RETURNS trigger LANGUAGE plpgsql
      AS 'BEGIN NEW.seen_at := 0; RETURN NEW; END';
    CREATE TRIGGER spoil BEFORE INSERT ON events FOR EACH ROW EXECUTE FUNCTION spoil()`,
  );
  await (await engine.createRelay()).addMember();
  await engine.running.close();
  const { code, stderr } = await move(engine, url);
  expect([code, stderr]).toEqual([1, expect.stringContaining("the copy of events differs")]);
  expect(await runSql(url, "SELECT FROM relays")).toEqual([]);
});
