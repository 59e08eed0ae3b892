import fc from "fast-check";
import { expect, test } from "vitest";
import { useEngine } from "../support/engine.ts";
import { AccessModel } from "../support/engine-access-model.ts";
import { newUser } from "../support/engine-keys.ts";
import { reconcile } from "../support/engine-sync.ts";
import { pushSubscription, useCallbacks } from "../support/push.ts";

const engine = useEngine();
const newCallback = useCallbacks();
const users = ["manager", "ana", "ben", "cy"].map((name) => ({
  ...newUser(),
  [fc.toStringMethod]: () => name,
}));
const [manager] = users;
const GROUPS = ["a", "b"];
/** A guest, each user alone, and one connection with two keys. */
const READERS = [[], ...users.map((user) => [user]), [users[1], users[2]]];

const idsOf = (events) => events.map((event) => event.id).sort();
const keysOf = (reader) => reader.map((user) => user.pubkey);

const user = fc.constantFrom(...users.slice(1));
const group = fc.constantFrom(...GROUPS);
const flags = fc.record({ private: fc.boolean(), restricted: fc.boolean(), hidden: fc.boolean() });
const step = (type, fields) => fc.record({ type: fc.constant(type), ...fields });
const post = step("post", {
  author: fc.constantFrom(manager, ...users),
  kind: fc.constantFrom(1, 9, 9, 9, 4, 1059, 9009, 20009),
  group,
  to: fc.constantFrom(...users),
});
const steps = fc.array(
  fc.oneof(
    { weight: 10, arbitrary: post },
    { weight: 2, arbitrary: step("allow", { user }) },
    {
      weight: 2,
      arbitrary: step("enrol", { user, group, isIn: fc.constantFrom(true, true, false) }),
    },
    step("remove", { user }),
    step("ban", { user }),
    step("flags", { group, flags }),
    step("policy", {
      policy: fc.record({ public_read: fc.boolean(), public_write: fc.boolean() }),
    }),
  ),
  { minLength: 30, maxLength: 40 },
);

/** Each changes the relay and the model alike. */
const CHANGES = {
  allow: (relay, model, { user }) => [
    relay.manage("allowpubkey", user.pubkey),
    model.allow(user.pubkey),
  ],
  remove: (relay, model, { user }) => [
    relay.manage("unallowpubkey", user.pubkey),
    model.remove(user.pubkey),
  ],
  ban: (relay, model, { user }) => [relay.manage("banpubkey", user.pubkey), model.ban(user.pubkey)],
  policy: (relay, model, { policy }) => [
    relay.patch({ policy }),
    Object.assign(model.policy, policy),
  ],
  flags: (relay, model, { group, flags }) => [
    relay.manage("editgroup", group, flags),
    Object.assign(model.groups.get(group), flags),
  ],
  enrol: (relay, model, { user, group, isIn }) => [
    relay.manage(isIn ? "addgroupmember" : "removegroupmember", group, user.pubkey),
    model.groups.get(group).members[isIn ? "add" : "delete"](user.pubkey),
  ],
};

let serial = 0;

function eventFor({ author, kind, group, to }) {
  const tags = { 1: [], 4: [["p", to.pubkey]], 1059: [["p", to.pubkey]] }[kind] ?? [["h", group]];
  return author.sign({ kind, tags: [...tags, ["code", `${++serial}`]], content: "needle" });
}

/** Only a member can subscribe to push, so each user is one for that long. */
async function subscribeToPush(relay, user) {
  const callback = newCallback();
  const filter = { authors: keysOf(users) };
  await relay.manage("allowpubkey", user.pubkey);
  const socket = await relay.connect(user);
  const subscription = await socket.post(pushSubscription(relay, user, callback, { filter }));
  socket.close();
  if (user !== manager) await relay.manage("unallowpubkey", user.pubkey);
  return { ...callback, subscription };
}

/** Each user is pushed what they alone would hear live, less their own events. */
async function expectPushes(callbacks, heard) {
  const due = users.map(({ pubkey }, n) => heard[n + 1].filter((event) => event.pubkey !== pubkey));
  await expect
    .poll(() => callbacks.map(({ received }) => idsOf(received)), { interval: 2 })
    .toEqual(due.map(idsOf));
}

async function setUp(groupFlags) {
  const relay = await engine.createRelay({ push: { enabled: true } }, manager);
  const callbacks = await Promise.all(users.map((user) => subscribeToPush(relay, user)));
  const model = new AccessModel(manager.pubkey);
  for (const [n, id] of GROUPS.entries()) {
    await relay.manage("creategroup", id, groupFlags[n]);
    model.groups.set(id, { ...groupFlags[n], members: new Set() });
  }
  await Promise.all(CHANGES.allow(relay, model, { user: users[1] }));
  const sockets = await Promise.all(READERS.map((reader) => relay.connect(...reader)));
  return { relay, model, sockets, callbacks };
}

/** Opens the live subscription again wherever the relay closed it, or never let it start. */
async function keepListening(sockets) {
  await Promise.all(sockets.map((socket) => socket.settle()));
  for (const socket of sockets) {
    const last = socket.received.findLast(([type, id]) => id === "live" && type !== "EVENT");
    if (last?.[0] !== "EOSE")
      socket.send(
        "REQ",
        "live",
        { search: "needle", limit: 0 },
        { authors: keysOf(users), limit: 0 },
      );
  }
  await Promise.all(sockets.map((socket) => socket.settle()));
}

async function expectHistory(socket, keys, model, stored) {
  const filters = [{ authors: keysOf(users) }, { kinds: [39000, 39002] }];
  if (!model.mayEnter(keys)) {
    for (const ask of [
      () => socket.query({}),
      () => socket.count({}),
      () => reconcile(socket, {}),
    ]) {
      await expect(ask()).rejects.toThrow(keys.length > 0 ? /^restricted:/ : /^auth-required:/);
    }
    return;
  }
  const visible = stored.filter((event) => model.mayRead(keys, event));
  expect(idsOf(await socket.query(...filters))).toEqual(idsOf(visible));
  expect(idsOf(await socket.query({ ids: idsOf(stored) }))).toEqual(idsOf(visible));
  expect(await socket.count(...filters)).toBe(visible.length);
  const synced = await Promise.all(filters.map((filter) => reconcile(socket, filter)));
  expect(synced.flatMap(({ need }) => need).sort()).toEqual(idsOf(visible));

  const posts = visible.filter((event) => event.kind < 39000);
  expect(await socket.query({ ...filters[0], limit: 2 })).toHaveLength(Math.min(2, posts.length));
  const searchable = posts.filter((event) => ![4, 1059, 30390].includes(event.kind));
  expect(idsOf(await socket.query({ search: "needle" }))).toEqual(idsOf(searchable));
}

test("every way of reading shows what the model allows, and nothing of another relay", async () => {
  const neighbour = await engine.createRelay({ groups: { enabled: false } }, manager);
  const nextDoor = await neighbour.connect(manager);

  const property = fc.asyncProperty(fc.tuple(flags, flags), steps, async (groupFlags, script) => {
    const { relay, model, sockets, callbacks } = await setUp(groupFlags);
    const [stored, heard] = [
      callbacks.map(({ subscription }) => subscription),
      READERS.map(() => []),
    ];
    await keepListening(sockets);
    for (const action of script) {
      if (action.type !== "post") {
        await expectPushes(callbacks, heard);
        await Promise.all(CHANGES[action.type](relay, model, action));
        await keepListening(sockets);
        continue;
      }
      const event = eventFor(action);
      const { ok } = await sockets[users.indexOf(action.author) + 1].publish(event);
      expect(ok).toBe(model.mayWrite(event));
      if (!ok) continue;
      if (event.kind < 20000) stored.push(event);
      for (const [n, reader] of READERS.entries()) {
        if (model.mayRead(keysOf(reader), event)) heard[n].push(event);
      }
    }
    await nextDoor.post(eventFor({ author: manager, kind: 9, group: "a", to: manager }));

    stored.push(...(await sockets[1].query({ kinds: [39000, 39002] })));
    expect(stored.filter((event) => event.kind >= 39000)).toHaveLength(4);
    for (const [n, socket] of sockets.entries()) {
      await expectHistory(socket, keysOf(READERS[n]), model, stored);
      expect(idsOf(socket.eventsOf("live"))).toEqual(idsOf(heard[n]));
      socket.close();
    }
    await expectPushes(callbacks, heard);
  });
  await fc.assert(property, { seed: 4, numRuns: 20, endOnFailure: true });
}, 180_000);
