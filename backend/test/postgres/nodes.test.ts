import { afterAll, beforeAll, expect, inject, test } from "vitest";
import { newUser } from "../support/engine-keys.ts";
import { startNodes } from "../support/engine-node.ts";
import { newDatabase } from "../support/postgres.ts";

let [a, b] = [];

beforeAll(async () => {
  [a, b] = await startNodes(await newDatabase(inject("postgresUrl")));
});
afterAll(() => Promise.all([a.close(), b.close()]));

async function relayOnBoth(patch) {
  const onA = await a.createRelay(patch);
  return [onA, b.serving(onA)];
}

/** Newcomers who all ask to join at once, half of them through each node. */
async function raceToJoin(relays, tags) {
  const users = Array.from({ length: 12 }, () => newUser());
  const sockets = await Promise.all(users.map((user, n) => relays[n % 2].connect(user)));
  const requests = users.map((user) => user.sign({ kind: 28934, tags }));
  const answers = await Promise.all(sockets.map((socket, n) => socket.publish(requests[n])));
  return users.filter((_, n) => answers[n].ok).map((user) => user.pubkey);
}

async function membersOf(relay) {
  const members = (await relay.manage("listmembers")).map((member) => member.pubkey);
  return members.filter((pubkey) => pubkey !== relay.owner.pubkey).sort();
}

test("events written to both nodes reach both nodes' subscribers once, in one order", async () => {
  const relays = await relayOnBoth();
  const { owner } = relays[0];
  const sockets = await Promise.all(relays.map((relay) => relay.connect(owner)));
  const ids = await Promise.all(sockets.map(async (s) => (await s.subscribe({ kinds: [1] })).id));
  const write = async (socket) => {
    for (let n = 0; n < 20; n++) await socket.post(owner.sign());
  };
  await Promise.all([...sockets, ...sockets, ...sockets].map(write));

  const stored = (await sockets[0].query({ kinds: [1], algo: "seen_at" })).map((e) => e.id).sort();
  expect(stored).toHaveLength(120);
  const heard = (n) => sockets[n].eventsOf(ids[n]).map((event) => event.id);
  for (const n of [0, 1]) await expect.poll(() => heard(n).sort()).toEqual(stored);
  expect(heard(0)).toEqual(heard(1));
});

test.for([1, 20001])(
  "a kind %i event of nearly 512 KiB of odd text arrives whole",
  async (kind) => {
    const [onA, onB] = await relayOnBoth();
    const listener = await onB.connect(onA.owner);
    const { id } = await listener.subscribe({ kinds: [kind] });
    const content = `${"🌊".repeat(100_000)}${"é'\\\u0000\ud800 ".repeat(6000)}`;
    const event = await (await onA.connect(onA.owner)).post(onA.owner.sign({ kind, content }));
    await expect.poll(() => listener.eventsOf(id)).toEqual([event]);
    expect(await listener.query({ kinds: [kind] })).toEqual(kind === 1 ? [event] : []);
  },
);

test("a ban on one node ends the member's subscription and writes on the other", async () => {
  const [onA, onB] = await relayOnBoth();
  const member = await onB.addMember();
  const { id } = await member.socket.subscribe({ kinds: [1] });
  await onA.manage("banpubkey", member.pubkey);
  const closed = await member.socket.next(([type]) => type === "CLOSED");
  expect(closed).toEqual(["CLOSED", id, expect.stringContaining("banned")]);
  expect((await member.socket.publish(member.sign())).message).toContain("banned");
});

test("a config change, a new host and a deletion on one node apply on the other", async () => {
  const [onA, onB] = await relayOnBoth({ policy: { public_read: true } });
  const visitor = await onB.connect();
  await visitor.subscribe({ kinds: [1] });
  const alias = `alias.${onA.host}`;
  await expect(b.connect(alias)).rejects.toThrow("404");

  await onA.patch({ policy: { public_read: false }, info: { name: "New" }, aliases: [alias] });
  expect((await visitor.next(([type]) => type === "CLOSED"))[2]).toMatch(/^auth-required:/);
  expect((await onB.information()).name).toBe("New");
  const byAlias = await b.connect(alias);

  await a.control("DELETE", `/relay/${onA.id}`);
  expect((await byAlias.closed).code).toBe(1008);
  await expect(onB.connect()).rejects.toThrow("404");
});

test("each control request sees the one before it, whichever node took that", async () => {
  const relays = await relayOnBoth();
  for (let n = 0; n < 10; n++) {
    await relays[n % 2].manage("banpubkey", newUser().pubkey);
    expect(await relays[(n + 1) % 2].manage("listbannedpubkeys")).toHaveLength(n + 1);
  }
});

test("the member limit holds when both nodes are joined at once", async () => {
  const relays = await relayOnBoth({ policy: { public_join: true }, limits: { members: 4 } });
  const admitted = await raceToJoin(relays, []);
  expect(admitted).toHaveLength(3);
  for (const relay of relays) expect(await membersOf(relay)).toEqual(admitted.sort());
});

test("a single-use invite admits one of those who race for it on both nodes", async () => {
  const relays = await relayOnBoth();
  const { code } = await relays[0].manage("createinvite", { max_uses: 1 });
  const admitted = await raceToJoin(relays, [["claim", code]]);
  expect(admitted).toHaveLength(1);
  for (const relay of relays) expect(await membersOf(relay)).toEqual(admitted);
});

test("an id with a NUL in it names no relay", async () => {
  expect((await a.control("GET", "/relay/a%00b/members")).status).toBe(404);
});
