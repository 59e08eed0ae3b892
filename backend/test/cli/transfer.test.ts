import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { wallClock } from "../../src/cli/system.ts";
import { newUser } from "../support/engine-keys.ts";
import { TestSocket } from "../support/engine-socket.ts";
import { freePort } from "../support/free-port.ts";
import { runCommand, runService, temporaryFolder } from "../support/run-moorage.ts";

const owner = newUser();
const jsonl = (events) => events.map((event) => `${JSON.stringify(event)}\n`).join("");

/** A working directory laid out as zooid's is. */
function setUp() {
  const cwd = temporaryFolder();
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  mkdirSync(join(cwd, "config"));
  const config = `host = "club.example.test"
schema = "book_club"
secret = "${newUser().secretHex}"
groups.enabled = true
roles.admin = { pubkeys = ["${owner.pubkey}"], can_manage = true }`;
  writeFileSync(join(cwd, "config/books.toml"), config);
  return { cwd, moorage: (args, input) => runCommand(args, { cwd, input }) };
}

test("with no server, a TOML relay takes an import and exports it under any of its names", async () => {
  const { cwd, moorage } = setUp();
  const notes = [owner.sign(), owner.sign()];
  writeFileSync(join(cwd, "in.jsonl"), `${jsonl([notes[0]])}oops\n${jsonl([notes[1]])}`);
  expect(await moorage(["import", "club", "in.jsonl"])).toEqual({
    code: 0,
    stdout: "club.example.test: 2 imported, 0 duplicates, 1 rejected.\n",
    stderr: "line 2: this is not JSON\n",
  });
  for (const name of [["--relay", "books"], ["book_club"], ["wss://Club.example.test/"]]) {
    const { stdout, stderr } = await moorage(["export", ...name]);
    const events = stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    expect([events.filter(({ kind }) => kind === 1), stderr]).toEqual([notes, ""]);
  }
  const refusal = { code: 1, stdout: "", stderr: expect.stringMatching(/^No relay has/) };
  expect(await moorage(["export", "nobody"])).toMatchObject(refusal);
}, 120_000);

test("a relay that is not found because its TOML file is broken gets the file's fault", async () => {
  const { cwd, moorage } = setUp();
  writeFileSync(join(cwd, "config/chess.toml"), "host = chess.example.test");
  const { code, stderr } = await moorage(["import", "chess"], jsonl([owner.sign()]));
  expect([code, stderr]).toEqual([1, expect.stringMatching(/chess\.toml: line 1, column 8/)]);
});

test("a running engine serves an import at once, groups and all, and shares its data with no other", async () => {
  const { cwd, moorage } = setUp();
  const env = { PORT: String(await freePort()) };
  const address = `127.0.0.1:${env.PORT}`;
  const engine = await runService(["engine"], { cwd, env, probeUrl: `http://${address}/healthz` });
  onTestFinished(() => engine.halt());
  const host = "club.example.test";
  const options = { headers: { host }, relayUrl: `ws://${host}`, clock: wallClock };
  const socket = await TestSocket.open(`ws://${address}`, options);
  await socket.auth(owner);
  const inHall = (kind) => owner.sign({ kind, tags: [["h", "hall"]] });

  expect((await moorage(["import", "books"], jsonl([inHall(9007), inHall(9)]))).code).toBe(0);
  const later = await socket.post(inHall(9));
  expect((await moorage(["export", "books"])).stdout).toContain(later.id);
  const refused = await moorage(["import", "nobody"], jsonl([later]).repeat(5000));
  expect(refused).toMatchObject({ code: 1, stderr: expect.stringMatching(/^No relay has/) });
  const second = await runCommand(["engine"], { cwd, env: { PORT: "0" } });
  expect(second).toMatchObject({ code: 1, stderr: expect.stringMatching(/already running/) });
}, 120_000);
