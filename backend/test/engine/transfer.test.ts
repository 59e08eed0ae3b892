import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { useEngine } from "../support/engine.ts";
import { newUser, nowSeconds } from "../support/engine-keys.ts";

const engine = useEngine();
const jsonl = (events) => events.map((event) => `${JSON.stringify(event)}\n`).join("");
const exportOf = async (relay) => (await engine.control("GET", `/relay/${relay.id}/export`)).text;
const importInto = async (relay, file) =>
  (await engine.control("POST", `/relay/${relay.id}/import`, file)).json;
const inGroup = (user, kind, id, ...tags) => user.sign({ kind, tags: [["h", id], ...tags] });

async function busyRelay() {
  const relay = await engine.createRelay();
  const { owner } = relay;
  const socket = await relay.connect(owner);
  const [ana, ben] = [await relay.addMember(), await relay.addMember()];
  for (const id of ["open", "secret", "gone"]) await socket.post(inGroup(owner, 9007, id));
  await socket.post(
    inGroup(owner, 9002, "secret", ["name", "S"], ["private"], ["closed"], ["parent", "open"]),
  );
  await socket.post(inGroup(owner, 9000, "secret", ["p", ana.pubkey, "admin"], ["p", ben.pubkey]));
  await ana.socket.post(inGroup(ana, 9001, "secret", ["p", ben.pubkey]));
  await ana.socket.post(inGroup(ana, 9009, "secret", ["code", "sesame"]));
  await ben.socket.post(inGroup(ben, 9021, "open"));
  await relay.manage("creategroup", "by-manager", { hidden: true, private: true });
  for (const id of ["open", "secret", "gone", "by-manager"])
    await socket.post(inGroup(owner, 9, id));
  await socket.post(inGroup(owner, 9008, "gone"));
  await socket.post(owner.sign({ kind: 4, tags: [["p", ana.pubkey]], content: "x".repeat(9000) }));
  return { relay, ana, ben };
}

describe("export and import", () => {
  test.each(["as exported", "reversed"])(
    "a copy has the same messages, groups and privacy (%s)",
    async (order) => {
      const { relay, ana, ben } = await busyRelay();
      await relay.patch({ inactive: true });
      const lines = (await exportOf(relay)).trimEnd().split("\n");
      await relay.patch({ inactive: false });
      const file = (order === "reversed" ? lines.toReversed() : lines).join("\n");
      const copy = await engine.createRelay({
        roles: { reader: { pubkeys: [ana.pubkey, ben.pubkey] } },
      });
      expect(await importInto(copy, file)).toEqual({
        imported: lines.length,
        duplicates: 0,
        rejected: 0,
        errors: [],
      });

      const groups = async (of) =>
        (await of.manage("listgroups")).sort((a, b) => a.id.localeCompare(b.id));
      expect(await groups(copy)).toEqual(await groups(relay));
      for (const [user, count] of [
        [ana, 3],
        [ben, 1],
      ]) {
        const [was, is] = [await relay.connect(user), await copy.connect(user)];
        expect(await is.query({ kinds: [4, 9] })).toEqual(await was.query({ kinds: [4, 9] }));
        expect(await is.count({ kinds: [4, 9] })).toBe(count);
        const described = await is.query({ kinds: [39000] });
        expect(described.map((event) => event.pubkey)).toEqual([
          copy.self.pubkey,
          copy.self.pubkey,
        ]);
      }
      await (await copy.connect(ben)).post(inGroup(ben, 9021, "secret", ["code", "sesame"]));

      const before = await exportOf(copy);
      expect(await importInto(copy, file)).toMatchObject({ imported: 0, duplicates: lines.length });
      expect(await exportOf(copy)).toBe(before);
    },
  );

  test("a relay that keeps its key gets its members back, but an old file undoes no removal", async () => {
    const { relay, ana } = await busyRelay();
    const file = await exportOf(relay);
    const moved = await engine.createRelay({ secret: relay.config.secret }, relay.owner);
    await importInto(moved, file);
    expect(await moved.manage("listallowedpubkeys")).toEqual(
      await relay.manage("listallowedpubkeys"),
    );
    await moved.manage("unallowpubkey", ana.pubkey);
    await importInto(moved, file);
    expect(await moved.manage("listallowedpubkeys")).toHaveLength(2);
  });

  test("history with no lists is replayed, and a command from someone who is no admin is rejected", async () => {
    const relay = await engine.createRelay();
    const [founder, friend, intruder] = [newUser(), newUser(), newUser()];
    const at = (created_at, user, kind, ...tags) =>
      user.sign({ kind, created_at, tags: [["h", "room"], ...tags] });
    const history = [
      at(4, intruder, 9000, ["p", intruder.pubkey, "admin"]),
      at(3, founder, 9000, ["p", friend.pubkey]),
      at(2, founder, 9002, ["private"]),
      at(1, relay.owner, 9007),
      at(1, relay.owner, 9000, ["p", founder.pubkey, "admin"]),
      inGroup(friend, 9, "plain"),
    ];
    expect((await importInto(relay, jsonl(history))).errors).toEqual([
      { line: 1, error: expect.stringMatching(/admins/) },
    ]);
    expect(await relay.manage("listgroups")).toMatchObject([
      { id: "room", private: true, members: [relay.owner.pubkey, founder.pubkey, friend.pubkey] },
      { id: "plain", private: false },
    ]);
  });

  test("a group's founder keeps their place where they manage nothing here", async () => {
    const relay = await engine.createRelay();
    const founder = newUser();
    await importInto(
      relay,
      jsonl([inGroup(founder, 9007, "room"), inGroup(founder, 9002, "room", ["closed"])]),
    );
    expect(await relay.manage("listgroups")).toMatchObject([
      { closed: true, admins: [founder.pubkey] },
    ]);
  });

  test("an import that breaks off leaves its groups sealed until it is run again", async () => {
    const relay = await engine.createRelay();
    const member = await relay.addMember();
    const whole = gzipSync(jsonl([inGroup(member, 9, "room"), inGroup(relay.owner, 9007, "room")]));
    const broken = await importInto(relay, whole.subarray(0, -4));
    expect(broken.errors.at(-1).error).toMatch(/gzip/);
    expect(await member.socket.query({ kinds: [9] })).toEqual([]);
    await importInto(relay, whole);
    expect(await member.socket.query({ kinds: [9] })).toHaveLength(1);
  });
});

describe("a file that cannot be taken at its word", () => {
  const listBy = (user, kind, id, ...tags) => user.sign({ kind, tags: [["d", id], ...tags] });

  test("an outsider's commands and lists, added to an export, change nothing", async () => {
    const { relay } = await busyRelay();
    const file = await exportOf(relay);
    const [post] = await (await relay.connect(relay.owner)).query({ kinds: [9], "#h": ["secret"] });
    const intruder = newUser();
    const forged = [
      inGroup(intruder, 9000, "secret", ["p", intruder.pubkey, "admin"]),
      inGroup(intruder, 9009, "secret", ["code", "backdoor"]),
      inGroup(intruder, 9005, "secret", ["e", post.id]),
      inGroup(intruder, 9008, "secret"),
      ...["secret", "a", "b", "c"].map((id) => listBy(intruder, 39000, id)),
      listBy(intruder, 39001, "secret", ["p", intruder.pubkey, "admin"]),
    ];
    const copy = await engine.createRelay({ roles: { reader: { pubkeys: [intruder.pubkey] } } });
    const { errors } = await importInto(copy, jsonl(forged) + file);
    expect(errors.map(({ line }) => line)).toEqual([1, 2, 3, 4]);
    const groups = await copy.manage("listgroups");
    expect(groups).toHaveLength(3);
    expect(groups).toEqual(expect.arrayContaining(await relay.manage("listgroups")));
    const join = inGroup(intruder, 9021, "secret", ["code", "backdoor"]);
    expect((await (await copy.connect(intruder)).publish(join)).ok).toBe(false);
    expect(await (await copy.connect(copy.owner)).query({ ids: [post.id] })).toEqual([post]);
  });

  test("a group whose history has no beginning stays private if any of it says so", async () => {
    const relay = await engine.createRelay();
    const [member, admin] = [await relay.addMember(), newUser()];
    const part = [inGroup(admin, 9002, "room", ["private"]), inGroup(admin, 9, "room")];
    expect(await importInto(relay, jsonl(part))).toMatchObject({ imported: 1, rejected: 1 });
    expect(await member.socket.query({ kinds: [9] })).toEqual([]);
  });

  test("the deletion of a group that the relay keeps is not shown to its clients", async () => {
    const relay = await engine.createRelay();
    await relay.manage("creategroup", "room");
    const report = await importInto(relay, jsonl([inGroup(newUser(), 9008, "room")]));
    expect(report).toMatchObject({ imported: 0, rejected: 1 });
  });

  test("metadata that is too long is cut, and the group keeps its name and its privacy", async () => {
    const relay = await engine.createRelay();
    const tags = [["picture", "x".repeat(40_000)], ["name", "Room"], ["private"]];
    await importInto(relay, jsonl([listBy(newUser(), 39000, "room", ...tags)]));
    expect(await relay.manage("listgroups")).toMatchObject([
      { name: "Room", picture: "", private: true },
    ]);
  });

  test("lists that a burst of changes dated far ahead still count", async () => {
    const [relay, former, member] = [await engine.createRelay(), newUser(), newUser()];
    const members = listBy(former, 39002, "room", ["p", member.pubkey]);
    const ahead = former.sign({ ...members, created_at: nowSeconds() + 3600 });
    await importInto(relay, jsonl([listBy(former, 39000, "room"), ahead]));
    expect(await relay.manage("listgroups")).toMatchObject([{ members: [member.pubkey] }]);
  });

  test("zooid's own records, with the reasons for its bans, are not served", async () => {
    const relay = await engine.createRelay();
    const bans = listBy(newUser(), 30078, "zooid/banned_pubkeys", ["banned", "ab", "a reason"]);
    const settings = listBy(newUser(), 30078, "some-client/settings");
    await importInto(relay, jsonl([bans, settings]));
    expect(await (await relay.connect(relay.owner)).query({ kinds: [30078] })).toEqual([settings]);
  });
});

describe("files", () => {
  const author = newUser();
  const notes = ['é 🍕 "}],', "\\", "three"].map((content, n) =>
    author.sign({ content, created_at: 9 - n }),
  );
  const utf16 = Buffer.from(`\ufeff${jsonl(notes)}`, "utf16le");

  test.each(
    Object.entries({
      "no last newline": jsonl(notes).trimEnd(),
      "a byte-order mark, CRLF and blank lines": `\ufeff${jsonl(notes).replaceAll("\n", "\r\n\r\n")}`,
      "UTF-16": utf16,
      "big-endian UTF-16": Buffer.from(utf16).swap16(),
      gzip: gzipSync(jsonl(notes)),
      "gzipped UTF-16": gzipSync(utf16),
      "a JSON array": JSON.stringify(notes),
      "an indented JSON array": JSON.stringify(notes, null, 2),
      "an empty array for a first line": `[]\n${jsonl(notes)}`,
      "EVENT messages": jsonl(
        notes.map((note, n) => (n ? ["EVENT", "sub", note] : ["EVENT", note])),
      ),
    }),
  )("one with %s gives the same as a clean one", async (_, file) => {
    const relay = await engine.createRelay();
    expect(await importInto(relay, file)).toEqual({
      imported: 3,
      duplicates: 0,
      rejected: 0,
      errors: [],
    });
    expect(await (await relay.connect(relay.owner)).query({ kinds: [1] })).toEqual(notes);
  });

  test("bad lines are reported by number and the rest go on", async () => {
    const relay = await engine.createRelay();
    const bad = [
      { ...notes[0], content: "forged" },
      { id: 1 },
      author.sign({ kind: 20001 }),
      author.sign({ created_at: nowSeconds() + 9999 }),
    ];
    const file = `{broken\n\n${jsonl(bad)}${"x".repeat(2_000_000)}\n${jsonl([notes[1], notes[1]])}`;
    const report = await importInto(relay, file);
    expect(report).toMatchObject({ imported: 1, duplicates: 1, rejected: 6 });
    expect(report.errors.map(({ line }) => line)).toEqual([1, 3, 4, 5, 6, 7]);
    expect((await importInto(relay, "PK\x03\x04...")).errors[0].error).toMatch(/zip/);
    expect(await importInto(relay, "")).toMatchObject({ imported: 0, rejected: 0 });
  });

  test("the storage limit bounds what is kept and what is unpacked", async () => {
    const relay = await engine.createRelay({ limits: { storage_bytes: 1300 } });
    expect(await importInto(relay, jsonl(notes))).toMatchObject({
      imported: 2,
      errors: [{ line: 3, error: expect.stringMatching(/storage/) }],
    });
    expect(
      (await importInto(relay, gzipSync(Buffer.alloc(20_000_000, "x")))).errors[0].error,
    ).toMatch(/storage limit/);
  });

  test("a body streams in with no payload tag, and is not used where the tag is wrong", async () => {
    const relay = await engine.createRelay();
    const path = `/relay/${relay.id}/import`;
    const send = (signedBody) => {
      const authorization = engine.operator.authorise({
        url: `http://api.test${path}`,
        method: "POST",
        body: signedBody,
      });
      return engine.request("api.test", path, {
        method: "POST",
        body: jsonl(notes),
        headers: { authorization },
      });
    };
    expect((await send("something else")).status).toBe(401);
    expect((await send(undefined)).json.imported).toBe(3);
  });
});
