import { describe, expect, test } from "vitest";
import { useEngine } from "../support/engine.ts";
import { nowSeconds } from "../support/engine-keys.ts";

const engine = useEngine();

const inGroup = (user, kind, id, ...tags) => user.sign({ kind, tags: [["h", id], ...tags] });
/** Sends an event to a group, and gives the OK's message. */
const send = async (user, ...event) => (await user.socket.publish(inGroup(user, ...event))).message;
const post = (user, ...event) => user.socket.post(inGroup(user, ...event));
const listOf = async (user, kind, id = "room") =>
  (await user.socket.query({ kinds: [kind], "#d": [id] }))[0]?.tags.slice(1);

async function room(...flags) {
  const relay = await engine.createRelay();
  const owner = { ...relay.owner, socket: await relay.connect(relay.owner) };
  await post(owner, 9007, "room");
  await post(owner, 9002, "room", ["name", "Room"], ...flags.map((flag) => [flag]));
  return { relay, owner, ana: await relay.addMember(), ben: await relay.addMember() };
}

describe("creating and moderating", () => {
  test("a new group lists its creator as admin and member, and not the relay's key", async () => {
    const { owner } = await room("closed");
    expect(await listOf(owner, 39000)).toEqual([["name", "Room"], ["closed"]]);
    expect(await listOf(owner, 39001)).toEqual([["p", owner.pubkey, "admin"]]);
    expect(await listOf(owner, 39002)).toEqual([["p", owner.pubkey]]);
    expect((await listOf(owner, 39003))[0][1]).toBe("admin");
  });

  test("only managers create groups, and a repeat says already, unless the group is hidden", async () => {
    const { owner, ana } = await room();
    expect(await send(ana, 9007, "other")).toMatch(/^restricted:/);
    for (const user of [owner, ana])
      expect(await send(user, 9007, "room")).toBe("duplicate: group already exists");
    await post(owner, 9002, "room", ["hidden"]);
    expect(await send(ana, 9007, "room")).toBe(await send(ana, 9007, "other"));
  });

  test("a plain member cannot demote the admin, while an admin runs their group and no other", async () => {
    const { owner, ana, ben } = await room();
    await post(ana, 9021, "room");
    for (const kind of [9000, 9001, 9002, 9005, 9008, 9009, 9010]) {
      expect(await send(ana, kind, "room", ["p", owner.pubkey])).toMatch(/^restricted:/);
    }
    await post(owner, 9007, "other");
    await post(owner, 9000, "room", ["p", ana.pubkey, "admin"]);
    expect(await send(ana, 9000, "room", ["p", ben.pubkey])).toBe("");
    expect(await send(ana, 9000, "other", ["p", ben.pubkey])).toMatch(/^restricted:/);
    expect(await send(ana, 9000, "room", ["p", "npub1x"])).toMatch(/^invalid:/);
  });

  test("an admin's deletion reaches only the group's own events, which cannot return", async () => {
    const { owner, ana } = await room();
    const [inside, outside] = [
      await post(ana, 9, "room"),
      await ana.socket.post(ana.sign({ kind: 9 })),
    ];
    await post(owner, 9005, "room", ["e", inside.id], ["e", outside.id]);
    expect((await ana.socket.publish(inside)).message).toMatch(/deleted/);
    expect(await ana.socket.query({ kinds: [9] })).toEqual([outside]);
  });

  test("a deleted group leaves only its 9008, and its id starts afresh", async () => {
    const { owner, ana } = await room("private");
    await post(ana, 9021, "room");
    await post(ana, 9, "room");
    const deletion = await post(owner, 9008, "room");
    expect(await ana.socket.query({ "#h": ["room"] }, { "#d": ["room"] })).toEqual([deletion]);
    expect(await send(ana, 9, "room")).toMatch(/no such group/);
    await post(owner, 9007, "room");
    expect(await listOf(ana, 39002)).toEqual([["p", owner.pubkey]]);
    expect(await ana.socket.query({ kinds: [9, 9008] })).toEqual([]);
  });

  test("pins mirror the latest list, in its order", async () => {
    const { owner } = await room();
    const pins = [
      ["e", "ab".repeat(32)],
      ["a", `30023:${owner.pubkey}:x`],
    ];
    for (const list of [pins, pins.toReversed(), []]) {
      await post(owner, 9010, "room", ...list);
      expect(await listOf(owner, 39005)).toEqual(list);
    }
  });
});

describe("joining", () => {
  test("joining again is OK false with duplicate, and the latest notice tells the truth", async () => {
    const { owner, ana } = await room();
    const latest = async () =>
      (await owner.socket.query({ kinds: [9000, 9001], "#p": [ana.pubkey] }))[0].kind;
    const request = await post(ana, 9021, "room");
    expect(await ana.socket.publish(inGroup(ana, 9021, "room"))).toEqual({
      ok: false,
      message: "duplicate: already a member",
    });
    await post(ana, 9022, "room");
    expect(await latest()).toBe(9001);
    await ana.socket.post(request);
    expect(await latest()).toBe(9000);
    await post(owner, 9001, "room", ["p", ana.pubkey]);
    expect(await latest()).toBe(9001);
  });

  test("a closed group takes a code, which no other member is ever served", async () => {
    const { owner, ana, ben } = await room("closed");
    await ben.socket.subscribe({});
    await post(owner, 9009, "room", ["code", "sesame"]);
    expect(await send(ana, 9021, "room")).toMatch(/^restricted:.*invite code/);
    expect(await send(ana, 9021, "room", ["code", "wrong"])).toMatch(/^restricted:/);
    await post(ana, 9021, "room", ["code", "sesame"]);
    await ben.socket.query({});
    expect(JSON.stringify(ben.socket.received)).not.toContain("sesame");
  });

  test("a join request is one guess, however many codes it carries", async () => {
    const { owner, ana } = await room("closed");
    await post(owner, 9009, "room", ["code", "7"]);
    const codes = Array.from({ length: 10 }, (_, n) => ["code", `${n}`]);
    expect(await send(ana, 9021, "room", ...codes)).toMatch(/^restricted:/);
  });

  test("whoever leaves a private group, or the relay, stops hearing it at once", async () => {
    const { relay, owner, ana, ben } = await room("private");
    await relay.patch({ policy: { public_read: true } });
    await post(owner, 9000, "room", ["p", ana.pubkey], ["p", ben.pubkey]);
    for (const user of [ana, ben]) user.sub = (await user.socket.subscribe({ kinds: [9] })).id;
    const heard = await post(owner, 9, "room");
    await post(owner, 9001, "room", ["p", ana.pubkey]);
    await relay.manage("unallowpubkey", ben.pubkey);
    await post(owner, 9, "room");
    for (const { socket, sub } of [ana, ben]) {
      await socket.settle();
      expect(socket.eventsOf(sub)).toEqual([heard]);
    }
  });
});

describe("posting", () => {
  test("a restricted group takes its members' posts, and a hidden one does not admit to existing", async () => {
    const { owner, ana } = await room("restricted");
    expect(await send(ana, 9, "room")).toMatch(/^restricted:/);
    await post(owner, 9002, "room", ["restricted"], ["hidden"], ["closed"]);
    for (const kind of [9, 9000, 9021, 9022]) {
      expect(await send(ana, kind, "room")).toBe(await send(ana, kind, "nowhere"));
    }
    await post(owner, 9000, "room", ["p", ana.pubkey]);
    expect(await send(ana, 9, "room")).toBe("");
  });

  test("whoever has left a group can still delete what they posted in it", async () => {
    const { owner, ana } = await room("restricted", "private");
    await post(ana, 9021, "room");
    const regretted = await post(ana, 9, "room");
    await post(ana, 9022, "room");
    await post(ana, 5, "room", ["e", regretted.id]);
    expect(await owner.socket.query({ kinds: [9] })).toEqual([]);
  });

  test("an h tag with no value does not put a private group's post on show", async () => {
    const { owner } = await room("private");
    const event = owner.sign({ kind: 9, tags: [["h"], ["h", "room"]] });
    expect((await owner.socket.publish(event)).message).toMatch(/^invalid:/);
  });

  test("where anyone may write, an admin's old command cannot be replayed by a stranger", async () => {
    const { relay, owner } = await room();
    await relay.patch({ policy: { public_write: true } });
    const old = owner.sign({ kind: 9008, tags: [["h", "room"]], created_at: nowSeconds() - 3600 });
    const stranger = await relay.connect();
    expect((await stranger.publish(old)).message).toMatch(/^auth-required:/);
    await stranger.post(inGroup(owner, 9002, "room", ["name", "Sent without AUTH"]));
    await owner.socket.post(old);
  });

  test("late posts, unknown references, second groups and unsupported kinds are refused", async () => {
    const { owner, ana } = await room();
    await post(owner, 9007, "other", ["supported_kinds", "11"]);
    const late = ana.sign({ kind: 9, tags: [["h", "room"]], created_at: nowSeconds() - 86_400 });
    expect((await ana.socket.publish(late)).message).toMatch(/^invalid:.*12 hours/);
    const seen = await post(owner, 9, "room");
    expect(await send(ana, 9, "room", ["previous", seen.id.slice(0, 8)])).toBe("");
    expect(await send(ana, 9, "room", ["previous", late.id.slice(0, 8)])).toMatch(/^invalid:/);
    expect(await send(ana, 9, "room", ["h", "other"])).toMatch(/^invalid:/);
    expect([await send(ana, 9, "other"), await send(ana, 11, "other")]).toEqual([
      expect.stringMatching(/^blocked:/),
      "",
    ]);
  });

  test("with groups switched off h is an ordinary tag, and private groups stay private", async () => {
    const { relay, owner, ana } = await room("private");
    await post(owner, 9, "room");
    await relay.patch({ groups: { enabled: false } });
    expect(await send(owner, 9007, "new")).toMatch(/^blocked:/);
    const loose = await post(owner, 9, "loose");
    expect(await ana.socket.query({ kinds: [9] })).toEqual([loose]);
  });
});

describe("subgroups", () => {
  test("parents list their children, through moves, reordering and deletion", async () => {
    const { owner } = await room();
    for (const id of ["a", "b"]) {
      await post(owner, 9007, id);
      await post(owner, 9002, id, ["parent", "room"]);
    }
    expect(await send(owner, 9002, "room", ["child", "a"])).toMatch(/^invalid:.*children/);
    await post(owner, 9002, "room", ["child", "b"], ["child", "a"]);
    expect(await listOf(owner, 39000)).toEqual([
      ["child", "b"],
      ["child", "a"],
    ]);
    await post(owner, 9002, "b", ["parent", "a"]);
    expect(await listOf(owner, 39000, "a")).toEqual([
      ["parent", "room"],
      ["child", "b"],
    ]);
    await post(owner, 9008, "a");
    expect([await listOf(owner, 39000), await listOf(owner, 39000, "b")]).toEqual([[], []]);
  });

  test("a parent does not give away a hidden child, which still becomes a root without it", async () => {
    const { owner, ana } = await room();
    await post(owner, 9007, "cellar", ["parent", "room"], ["hidden"], ["private"]);
    await post(owner, 9002, "room", ["name", "Renamed"]);
    expect(JSON.stringify(await ana.socket.query({}))).not.toContain("cellar");
    await post(owner, 9002, "cellar", ["parent", "room"]);
    expect(await listOf(ana, 39000)).toContainEqual(["child", "cellar"]);
    await post(owner, 9002, "cellar", ["parent", "room"], ["hidden"]);
    expect(await listOf(ana, 39000)).toEqual([["name", "Renamed"]]);
    await post(owner, 9008, "room");
    expect(await listOf(owner, 39000, "cellar")).toEqual([["hidden"]]);
  });

  test("cycles, missing or several parents, and another admin's parent are refused", async () => {
    const { owner, ana } = await room();
    await post(owner, 9007, "a", ["parent", "room"]);
    for (const parents of [["a"], ["room"], ["nowhere"], ["a", "a"]]) {
      const tags = parents.map((id) => ["parent", id]);
      expect(await send(owner, 9002, "room", ["child", "a"], ...tags)).toMatch(/^invalid:/);
    }
    await post(owner, 9007, "hers");
    await post(owner, 9000, "hers", ["p", ana.pubkey, "admin"]);
    expect(await send(ana, 9002, "hers", ["parent", "room"])).toMatch(/^restricted:/);
  });
});
