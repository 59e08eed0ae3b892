import {
  defaultSocketPolicies,
  makeSocketPolicyAuth,
  Pool,
  publishOne,
  pull,
  request,
  Socket,
} from "@welshman/net";
import { Nip01Signer } from "@welshman/signer";
import * as util from "@welshman/util";
import { nip77 } from "nostr-tools";
import { Relay, useWebSocketImplementation } from "nostr-tools/relay";
import { expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";
import { useEngine } from "../support/engine.ts";
import { newUser } from "../support/engine-keys.ts";
import { reconcile, storageOf } from "../support/engine-sync.ts";

const engine = useEngine();
useWebSocketImplementation(WebSocket);

/** One person's Flotilla: welshman's own sockets, AUTH policy, events and NIP-86 client. */
function flotilla(relay, user) {
  const { url, httpUrl } = relay;
  const signer = new Nip01Signer(user.secretHex);
  const sign = (template) => signer.sign(template);
  const policies = [...defaultSocketPolicies, makeSocketPolicyAuth({ sign })];
  const pool = new Pool({ makeSocket: (address) => new Socket(address, policies) });
  onTestFinished(() => pool.clear());
  const context = { pool };
  return {
    pubkey: user.pubkey,
    load: (...filters) => request({ relays: [url], filters, autoClose: true, context }),
    pull: (...filters) => pull({ relays: [url], filters, events: [], context }),
    async send(template) {
      const event = await sign(template);
      const { status, detail } = await publishOne({ event, relay: url, context, timeout: 15_000 });
      return { event, error: status === "success" ? undefined : detail };
    },
    async manage(method, ...params) {
      const call = { method, params };
      const auth = await sign(await util.makeHttpAuth(httpUrl, "POST", JSON.stringify(call)));
      return util.sendManagementRequest(httpUrl, call, auth);
    },
    /** Flotilla's room form, which sends all three for a new room and for an edit alike. */
    async saveRoom(room) {
      const errors = [];
      for (const make of [
        util.makeRoomCreateEvent,
        util.makeRoomEditEvent,
        util.makeRoomJoinEvent,
      ]) {
        errors.push((await this.send(make(room))).error);
      }
      return errors.filter((error) => error && !error.includes("already"));
    },
  };
}

test("welshman joins by invite, makes and edits a room, posts, reports, bans and renames", async () => {
  const relay = await engine.createRelay();
  const [owner, ana] = [flotilla(relay, relay.owner), flotilla(relay, newUser())];
  const joinWith = (claim) =>
    ana.send(util.makeEvent(util.RELAY_JOIN, { tags: [["claim", claim]] }));
  expect((await joinWith("")).error).toContain("invite code");
  const [invite] = await owner.load({ kinds: [util.RELAY_INVITE], limit: 1 });
  expect((await joinWith(util.getTagValue("claim", invite.tags))).error).toBeUndefined();

  expect(
    await owner.saveRoom(util.makeRoomMeta({ h: "books", name: "Books", isClosed: true })),
  ).toEqual([]);
  const roomOf = async (client) =>
    util.readRoomMeta((await client.load({ kinds: [util.ROOM_META] }))[0]);
  const edited = { ...(await roomOf(owner)), name: "Novels", isClosed: false, isPrivate: true };
  expect(await owner.saveRoom(edited)).toEqual([]);
  const room = await roomOf(ana);
  expect(room).toMatchObject({ h: "books", name: "Novels", isClosed: false, isPrivate: true });

  expect((await ana.send(util.makeRoomJoinEvent(room))).error).toBeUndefined();
  const message = () =>
    util.makeEvent(util.MESSAGE, { content: "buy now", tags: [["h", "books"], ["-"]] });
  const { event: post } = await ana.send(message());
  expect(await owner.pull({ kinds: [util.MESSAGE], "#h": ["books"] })).toMatchObject([
    { id: post.id },
  ]);

  await owner.send(
    util.makeEvent(util.REPORT, {
      tags: [
        ["p", ana.pubkey],
        ["e", post.id, "spam"],
      ],
    }),
  );
  expect((await owner.manage("listeventsneedingmoderation")).result).toMatchObject([
    { id: post.id },
  ]);
  expect((await ana.manage("banpubkey", owner.pubkey)).error).toMatch(/managers/);
  expect(await owner.manage("banevent", post.id, "spam")).toEqual({ result: true });
  expect(await owner.manage("banpubkey", ana.pubkey, "spam")).toEqual({ result: true });
  expect(await owner.load({ kinds: [util.MESSAGE] })).toEqual([]);
  const note = () => util.makeEvent(util.NOTE, { content: "let me back" });
  expect((await ana.send(note())).error).toMatch(/banned/);
  await owner.manage("allowpubkey", ana.pubkey);
  expect((await ana.send(note())).error).toBeUndefined();

  await owner.manage("changerelayname", "The book club");
  expect((await relay.information()).name).toBe("The book club");
});

test("nostr-tools' NIP-77 sync finds what each side lacks", async () => {
  const relay = await engine.createRelay({ policy: { public_read: true } });
  const notes = Array.from({ length: 150 }, (_, n) => relay.owner.sign({ created_at: n % 7 }));
  const socket = await relay.connect(relay.owner);
  await Promise.all(notes.slice(0, 140).map((note) => socket.post(note)));
  const client = await Relay.connect(relay.url);
  onTestFinished(() => client.close());
  const [have, need] = [[], []];
  const error = await new Promise((onclose) => {
    const handlers = { onhave: (id) => have.push(id), onneed: (id) => need.push(id), onclose };
    new nip77.NegentropySync(client, storageOf(notes.slice(5)), { kinds: [1] }, handlers).start();
  });
  const ids = (events) => events.map((event) => event.id).sort();
  expect([error, have.sort(), need.sort()]).toEqual([
    undefined,
    ids(notes.slice(140)),
    ids(notes.slice(0, 5)),
  ]);
});

test("a sync is refused to strangers, and ends when what its reader may see changes", async () => {
  const relay = await engine.createRelay();
  await expect(reconcile(await relay.connect(), {})).rejects.toThrow(/^auth-required:/);
  const { socket, pubkey } = await relay.addMember();
  await relay.manage("creategroup", "room", { private: true });
  await relay.manage("addgroupmember", "room", pubkey);
  socket.send("NEG-OPEN", "n", {}, "61");
  await socket.next(([type]) => type === "NEG-MSG");
  await relay.manage("removegroupmember", "room", pubkey);
  socket.send("NEG-MSG", "n", "6100000200");
  expect((await socket.next(([, id]) => id === "n")).slice(0, 3)).toEqual([
    "NEG-ERR",
    "n",
    expect.stringMatching(/^closed:/),
  ]);
});
