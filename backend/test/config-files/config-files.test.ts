import { renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { readConfigFile } from "../../src/engine/config-files/read-config-file.ts";
import { useEngine } from "../support/engine.ts";
import { newUser } from "../support/engine-keys.ts";
import { temporaryFolder } from "../support/run-moorage.ts";

const configDir = temporaryFolder();
const engine = useEngine({ configDir });
afterAll(() => rmSync(configDir, { recursive: true }));

const [owner, { secretHex }] = [newUser(), newUser()];
const path = (name) => join(configDir, name);
const toml = (schema, name, more = "") => `host = "${schema}.test"
schema = "${schema}"
secret = "${secretHex}"
[roles.admin]
pubkeys = ["${owner.pubkey}"]
[info]
name = "${name}"
${more}`;

async function info(schema) {
  const headers = { accept: "application/nostr+json" };
  return (await engine.request(`${schema}.test`, "/", { headers })).json;
}

const expectName = (schema, name) => expect.poll(async () => (await info(schema))?.name).toBe(name);

test("a file is added, saved atomically, renamed, deleted and restored, and no event is lost", async () => {
  writeFileSync(path("club.example.com"), toml("club", "One"));
  await expectName("club", "One");
  const socket = await engine.connect("club.test", { users: [owner] });
  const note = await socket.post(owner.sign());

  writeFileSync(path(".club.swp"), "junk");
  renameSync(path("club.example.com"), path("club.example.com~"));
  writeFileSync(path("club.tmp"), toml("club", "Two"));
  renameSync(path("club.tmp"), path("club.example.com"));
  await expectName("club", "Two");
  expect(await socket.count({ kinds: [1] })).toBe(1);

  await engine.control("PATCH", "/relay/club.example.com", { info: { name: "Three" } });
  renameSync(path("club.example.com"), path("renamed.toml"));
  const members = async () => (await engine.control("GET", "/relay/renamed/members")).status;
  await expect.poll(members).toBe(200);
  await expectName("club", "Three");
  rmSync(path("renamed.toml"));
  await expectName("club", undefined);
  writeFileSync(path("my club ñ"), toml("club", "Four"));
  await expectName("club", "Four");
  const again = await engine.connect("club.test", { users: [owner] });
  expect(await again.query({ kinds: [1] })).toEqual([note]);
  expect(engine.errors).toEqual([]);
});

test("a broken file is reported without its secret, and leaves its relay as it was", async () => {
  writeFileSync(path("frail.toml"), toml("frail", "Sound"));
  await expectName("frail", "Sound");
  writeFileSync(path("frail.toml"), toml("frail", "Broken").replace(`${secretHex}"`, secretHex));
  writeFileSync(path("twin.toml"), toml("frail", "Twin"));
  await expect
    .poll(() => engine.errors)
    .toMatchObject([
      { file: "frail.toml", problem: expect.stringMatching(/^line 3,/) },
      { file: "twin.toml", problem: expect.stringMatching(/schema already exists/) },
    ]);
  expect(JSON.stringify(engine.errors)).not.toContain(secretHex);
  await engine.restart();
  expect((await info("frail")).name).toBe("Sound");
});

test("a restart keeps the control API's changes, and sees what happened to the files meanwhile", async () => {
  const schemas = ["same", "edited", "dropped", "gone"];
  for (const schema of schemas) writeFileSync(path(`${schema}.toml`), toml(schema, "File"));
  for (const schema of schemas) await expectName(schema, "File");
  for (const id of ["same", "edited"]) {
    await engine.control("POST", `/relay/${id}/manage`, {
      method: "changerelayname",
      params: ["Ours"],
    });
  }
  await engine.control("DELETE", "/relay/dropped");
  await engine.running.close();
  writeFileSync(path("edited.toml"), toml("edited", "File", 'description = "New"'));
  rmSync(path("gone.toml"));
  await engine.start();
  expect(await Promise.all(schemas.map(info))).toMatchObject([
    { name: "Ours" },
    { name: "Ours", description: "New" },
    undefined,
    undefined,
  ]);
});

test("a file may have a byte-order mark, CRLF, or be UTF-16", async () => {
  const saved = (schema) => `\uFEFF${toml(schema, "Café").replaceAll("\n", "\r\n")}`;
  writeFileSync(path("bom"), saved("bom"));
  writeFileSync(path("wide"), saved("wide"), "utf16le");
  await expectName("bom", "Café");
  await expectName("wide", "Café");
});

test.for([
  ["", /empty/],
  ['host =\u00a0"a.test"', /^line 1, .*no-break space/],
  [Buffer.from('name = "Café"', "latin1"), /save it as UTF-8/],
])("the refusal of file %# names its cause", async ([content, cause]) => {
  writeFileSync(path(".refused"), content);
  expect(await readConfigFile(path(".refused"))).toMatch(cause);
});
