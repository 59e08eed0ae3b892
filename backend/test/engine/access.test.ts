import { describe, expect, test } from "vitest";
import { useEngine } from "../support/engine.ts";
import { newUser, nowSeconds } from "../support/engine-keys.ts";

const engine = useEngine();
const wrapFor = (user, fields) =>
  newUser().sign({ kind: 1059, tags: [["p", user.pubkey]], ...fields });

describe("AUTH", () => {
  test("the relay tag may be any of the relay's hosts, however written, and no other relay's", async () => {
    const relay = await engine.createRelay({ aliases: ["club.example"] });
    const other = await engine.createRelay();
    const passes = async (url) => (await (await relay.connect()).auth(relay.owner, url)).ok;
    for (const url of [`wss://${relay.host.toUpperCase()}/`, "wss://club.example:443", relay.url]) {
      expect(await passes(url), url).toBe(true);
    }
    for (const url of [
      `wss://${other.host}`,
      other.url,
      `ws://127.0.0.1:${engine.port}`,
      "",
      "::",
    ]) {
      expect(await passes(url), url).toBe(false);
    }
  });

  test("another connection's challenge, an old date and a wrong signature are refused", async () => {
    const { owner, ...relay } = await engine.createRelay();
    const [socket, other] = [await engine.connect(relay.host), await engine.connect(relay.host)];
    const good = socket.authEvent(owner);
    const attempts = [
      other.authEvent(owner),
      owner.sign({ kind: 22242, tags: good.tags, created_at: nowSeconds() - 3600 }),
      { ...good, sig: owner.sign().sig },
    ];
    for (const event of attempts) {
      socket.send("AUTH", event);
      expect((await socket.next(([type]) => type === "OK"))[3]).toMatch(/^invalid:/);
    }
    await expect(socket.query({})).rejects.toThrow(/^auth-required:/);
  });

  test("several keys on one connection each write as themselves", async () => {
    const relay = await engine.createRelay();
    const [member, absent, stranger] = [
      await relay.addMember(),
      await relay.addMember(),
      newUser(),
    ];
    const socket = await relay.connect(relay.owner, member, stranger);
    const accepts = async (user) => (await socket.publish(user.sign())).ok;
    const answers = await Promise.all([relay.owner, member, absent, stranger].map(accepts));
    expect(answers).toEqual([true, true, false, false]);
  });
});

describe("who may read and write", () => {
  test.each([
    [{}, "auth-required", "auth-required", "restricted", "restricted"],
    [{ public_read: true }, "yes", "auth-required", "yes", "restricted"],
    [{ public_write: true }, "auth-required", "yes", "restricted", "yes"],
    [{ public_read: true, public_write: true }, "yes", "yes", "yes", "yes"],
  ])(
    "under %o a guest reads: %s, writes: %s; a stranger reads: %s, writes: %s",
    async (policy, ...expected) => {
      const relay = await engine.createRelay({ policy });
      const stranger = newUser();
      const answers = [];
      for (const socket of [await relay.connect(), await relay.connect(stranger)]) {
        answers.push(
          (await socket.subscribe({})).closed,
          (await socket.publish(stranger.sign())).message,
        );
      }
      expect(answers.map((answer) => answer?.split(":")[0] || "yes")).toEqual(expected);
    },
  );

  test("a two-day-old gift wrap from a throwaway key is accepted, and only its member reads it", async () => {
    const relay = await engine.createRelay({ policy: { public_read: true } });
    const member = await relay.addMember();
    const [guest, owner] = [await relay.connect(), await relay.connect(relay.owner)];
    const wrap = await guest.post(wrapFor(member, { created_at: nowSeconds() - 2 * 86_400 }));
    expect((await guest.publish(wrapFor(newUser()))).message).toMatch(/^auth-required:/);
    expect(await member.socket.query({ kinds: [1059] })).toEqual([wrap]);
    expect(await owner.query({ kinds: [1059] })).toEqual([]);
    expect(await guest.query({ ids: [wrap.id] })).toEqual([]);
    await expect(guest.query({ kinds: [1, 1059] })).rejects.toThrow(/^auth-required:/);
  });

  test("a ban, a removal and a policy change each close subscriptions that are open", async () => {
    const relay = await engine.createRelay({ policy: { public_read: true } });
    const [banned, removed] = [await relay.addMember(), await relay.addMember()];
    const guest = await relay.connect();
    const closing = async (socket) => (await socket.next(([type]) => type === "CLOSED"))[2];
    for (const socket of [banned.socket, removed.socket, guest])
      await socket.subscribe({ kinds: [1] });
    await relay.manage("banpubkey", banned.pubkey);
    expect(await closing(banned.socket)).toMatch(/^restricted:.*banned/);
    await relay.patch({ policy: { public_read: false } });
    expect(await closing(guest)).toMatch(/^auth-required:/);
    await relay.manage("unallowpubkey", removed.pubkey);
    expect(await closing(removed.socket)).toMatch(/^restricted:/);
    expect((await removed.socket.publish(removed.sign())).ok).toBe(false);
  });

  test("strip_signatures blanks history and live events for all but managers", async () => {
    const relay = await engine.createRelay({ policy: { strip_signatures: true } });
    const [member, owner] = [await relay.addMember(), await relay.connect(relay.owner)];
    const old = await owner.post(relay.owner.sign());
    const [theirs, ours] = [
      await member.socket.subscribe({ kinds: [1] }),
      await owner.subscribe({ kinds: [1] }),
    ];
    const live = await owner.post(relay.owner.sign());
    await Promise.all([member.socket.settle(), owner.settle()]);
    expect(member.socket.eventsOf(theirs.id)).toEqual([old, live].map((e) => ({ ...e, sig: "" })));
    expect(owner.eventsOf(ours.id)).toEqual([old, live]);
  });

  test.each([22242, 8000, 13534, 28935, 33534, 39000, 39002])(
    "nobody may publish kind %i",
    async (kind) => {
      const relay = await engine.createRelay();
      const socket = await relay.connect(relay.owner);
      expect((await socket.publish(relay.owner.sign({ kind, tags: [["d", "x"]] }))).ok).toBe(false);
    },
  );
});

describe("the storage limit", () => {
  const large = { content: "x".repeat(3000) };

  test("a full relay blocks writes with the reason, while deleting and moderating go on", async () => {
    const relay = await engine.createRelay();
    const { owner } = relay;
    const socket = await relay.connect(owner);
    const note = await socket.post(owner.sign(large));
    await relay.patch({ limits: { storage_bytes: 1 } });
    expect((await socket.publish(owner.sign())).message).toMatch(/^blocked:.*storage limit/);
    expect((await socket.publish(owner.sign({ kind: 5, ...large }))).ok).toBe(false);
    await socket.post(owner.sign({ kind: 1984, tags: [["e", note.id]] }));
    await socket.post(owner.sign({ kind: 9007, tags: [["h", "room"]] }));
    await socket.post(owner.sign({ kind: 5, tags: [["e", note.id]] }));
    expect(await socket.query({ kinds: [1] })).toEqual([]);
  });

  test("a stranger cannot pass their share by vanishing at length", async () => {
    const relay = await engine.createRelay({ limits: { storage_bytes: 10_000 } });
    const [guest, stranger] = [await relay.connect(), newUser()];
    await guest.post(stranger.sign({ kind: 9735, tags: [["p", relay.owner.pubkey]] }));
    await guest.post(stranger.sign({ kind: 62, tags: [["relay", "ALL_RELAYS"]], ...large }));
    expect((await engine.control("GET", `/relay/${relay.id}/stats`)).json.events).toBe(1);
  });

  test("writes that race never pass it, and strangers fill only a tenth", async () => {
    const relay = await engine.createRelay({ limits: { storage_bytes: 100_000 } });
    const [guest, socket] = [await relay.connect(), await relay.connect(relay.owner)];
    const accepted = async (client, make) => {
      const answers = await Promise.all(
        Array.from({ length: 40 }, (_, n) => client.publish(make(n))),
      );
      return answers.filter(({ ok }) => ok).length;
    };
    expect(await accepted(guest, () => wrapFor(relay.owner, large))).toBe(2);
    expect(await accepted(socket, (n) => relay.owner.sign({ ...large, created_at: n }))).toBe(27);
    const { bytes } = (await engine.control("GET", `/relay/${relay.id}/stats`)).json;
    expect(bytes).toBeLessThanOrEqual(100_000);
  });
});
