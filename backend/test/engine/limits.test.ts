import { once } from "node:events";
import { afterEach, describe, expect, test } from "vitest";
import { WebSocket } from "ws";
import { clockFrom } from "../../src/nostr/clock.ts";
import { useEngine } from "../support/engine.ts";
import { newUser, nowSeconds } from "../support/engine-keys.ts";

const engine = useEngine();
const OPEN = { policy: { public_read: true, public_write: true } };
const many = (length, make) => Array.from({ length }, (_, n) => make(n));

afterEach(() => expect(engine.errors).toEqual([]));

describe("each stated limit gives a refusal that names it", () => {
  test("for events", async () => {
    const { owner, host } = await engine.createRelay(OPEN);
    const socket = await engine.connect(host);
    const refusal = async (fields) => (await socket.publish(owner.sign(fields))).message;
    expect(await refusal({ content: "x".repeat(524_288) })).toMatch(/^invalid:.*524288 bytes/);
    expect(await refusal({ tags: many(10_001, () => ["t"]) })).toMatch(/^invalid:.*10000 tags/);
    expect(await refusal({ created_at: nowSeconds() + 1000 })).toMatch(/^invalid:.*15 minutes/);
    expect(await refusal({ created_at: 0, tags: many(10_000, (n) => ["t", `${n}`]) })).toBe("");
    socket.ws.send("x".repeat(2_000_000));
    expect((await socket.closed).code).toBe(1009);
  });

  test("for requests", async () => {
    const socket = await (await engine.createRelay(OPEN)).connect();
    await expect(socket.query(...many(201, () => ({})))).rejects.toThrow(/^invalid:.*200 filters/);
    await expect(socket.query({ kinds: many(10_001, (n) => n) })).rejects.toThrow(/10000 values/);
    expect(await socket.query({ "#t": many(10_000, String) })).toEqual([]);
    socket.send("REQ", "s".repeat(65), {});
    expect((await socket.next(([type]) => type === "CLOSED"))[2]).toMatch(/64 characters/);
    const answers = await Promise.all(many(201, () => socket.subscribe({ kinds: [1] })));
    expect(answers.flatMap(({ closed }) => closed ?? [])).toEqual([
      expect.stringMatching(/200 subscriptions/),
    ]);
  });

  test("for the values that a connection's open subscriptions hold", async () => {
    const socket = await (await engine.createRelay(OPEN)).connect();
    const large = many(5, () => ({ kinds: many(9999, (n) => 30_000 + n), limit: 0 }));
    const { id } = await socket.subscribe(...large);
    for (let n = 0; n < 3; n++) expect((await socket.subscribe(...large)).closed).toBeUndefined();
    await expect(socket.query({ kinds: [1] })).rejects.toThrow(/^blocked:.*200000 values/);
    socket.send("CLOSE", id);
    expect(await socket.query({ kinds: [1] })).toEqual([]);
  });

  test("a filter gives 500 events unless it asks, and 1,000 at most", async () => {
    const relay = await engine.createRelay(OPEN);
    const socket = await relay.connect();
    for (let n = 0; n < 1001; n++) socket.send("EVENT", relay.owner.sign());
    expect(await socket.query({ kinds: [1] })).toHaveLength(500);
    expect(await socket.query({ kinds: [1], limit: 5000 })).toHaveLength(1000);
    expect(await socket.count({ kinds: [1], limit: 1 })).toBe(1001);
  });
});

describe("a relay that is past its storage limit", () => {
  test("lets members come and go, and grows no further for it", async () => {
    const relay = await engine.createRelay({ policy: { public_join: true } });
    const { socket, sign } = await relay.addMember();
    await relay.manage("creategroup", "room");
    const content = " ".repeat(45_000);
    await Promise.all(many(24, (n) => socket.post(sign({ content, created_at: n }))));
    await relay.patch({ limits: { storage_bytes: 0 } });
    const visit = async () => {
      for (const kind of [9021, 9022]) await socket.post(sign({ kind, tags: [["h", "room"]] }));
      for (const kind of [28936, 28934]) await socket.post(sign({ kind }));
      return (await engine.control("GET", `/relay/${relay.id}/stats`)).json.bytes;
    };
    expect(await visit()).toBe(await visit());
  });

  test("keeps nothing for the ids that pad a deletion", async () => {
    const relay = await engine.createRelay();
    const { socket, sign } = await relay.addMember();
    const [posted, unsent] = [await socket.post(sign()), sign()];
    await relay.patch({ limits: { storage_bytes: 0 } });
    const tags = [["e", posted.id], ...many(50, () => ["e", unsent.id])];
    await socket.post(sign({ kind: 5, tags }));
    await relay.patch({ limits: { storage_bytes: null } });
    await socket.post(unsent);
    expect(await socket.query({ kinds: [1, 5] })).toEqual([unsent]);
  });
});

describe("slow readers", () => {
  test("history waits for one, and one that cannot keep up live is dropped", async () => {
    const relay = await engine.createRelay(OPEN);
    const [writer, stalled, slow] = await Promise.all(many(3, () => relay.connect()));
    await stalled.subscribe({ kinds: [4000] });
    stalled.ws.pause();
    const content = " ".repeat(48_000);
    for (let n = 0; n < 350; n++)
      writer.send("EVENT", relay.owner.sign({ kind: 4000, content, created_at: n }));
    await writer.settle();
    const connections = async () =>
      (await engine.control("GET", `/relay/${relay.id}/stats`)).json.connections;
    await expect.poll(connections).toBe(2);

    slow.ws.pause();
    const history = slow.query({ kinds: [4000] });
    expect(await writer.query({ kinds: [4000] })).toHaveLength(350);
    slow.ws.resume();
    expect(await history).toHaveLength(350);
  });
});

describe("rates", () => {
  const stoppedAt = Date.now();
  const limited = useEngine({ rateLimits: true, clock: clockFrom(() => stoppedAt) });

  const claiming = (user, code) => user.sign({ kind: 28934, tags: [["claim", code]] });

  test("guessing invite codes is cut off, over any number of connections", async () => {
    const [relay, other] = [await limited.createRelay(), await limited.createRelay()];
    const { code } = await relay.manage("createinvite");
    const user = newUser();
    const sockets = [await relay.connect(user), await relay.connect(user)];
    for (let n = 0; n < 30; n++) {
      expect((await sockets[n % 2].publish(claiming(user, `${n}`))).message).toMatch(
        /^restricted:/,
      );
    }
    expect((await sockets[0].publish(claiming(user, code))).message).toMatch(/^rate-limited:/);
    const elsewhere = await other.connect(user);
    expect((await elsewhere.publish(claiming(user, "wrong"))).message).toMatch(/^restricted:/);
  });

  test("a crowd on one network joins with a right code", async () => {
    const relay = await limited.createRelay();
    const { code } = await relay.manage("createinvite");
    const socket = await relay.connect();
    await Promise.all(many(40, () => socket.post(claiming(newUser(), code))));
    expect(await relay.manage("listallowedpubkeys")).toHaveLength(41);
  });

  test("joining and leaving without end is cut off", async () => {
    const { socket, sign } = await (await limited.createRelay()).addMember();
    const leaving = sign({ kind: 9022, tags: [["h", "room"]] });
    const forged = { ...leaving, id: "0".repeat(64) };
    for (let n = 0; n < 1000; n++) socket.send("EVENT", forged);
    expect((await socket.publish(leaving)).message).toMatch(/^rate-limited:.*joining and leaving/);
  });

  test("a connection that floods is told to slow down, and another is not", async () => {
    const relay = await limited.createRelay(OPEN);
    const [flooder, other] = [await relay.connect(), await relay.connect()];
    for (let n = 0; n < 3000; n++) flooder.send("CLOSE", "s");
    await expect(flooder.query({})).rejects.toThrow(/^rate-limited:/);
    expect(await other.query({ kinds: [1] })).toEqual([]);
  });
});

describe("open sockets", () => {
  const limited = useEngine({ rateLimits: true });

  test("an address holds 2,000, and has room again once it closes one", async () => {
    const relay = await limited.createRelay(OPEN);
    const sockets = [];
    while (sockets.length < 2000) {
      limited.skew += 2;
      sockets.push(...(await Promise.all(many(100, () => relay.connect()))));
    }
    const isRefused = async () => {
      limited.skew += 1;
      const ws = new WebSocket(`ws://127.0.0.1:${limited.port}`, { headers: { host: relay.host } });
      const [greeting] = await once(ws, "message");
      ws.terminate();
      return /^\["NOTICE","rate-limited:.*2000/.test(greeting);
    };
    expect(await isRefused()).toBe(true);
    sockets[0].ws.terminate();
    await expect.poll(isRefused, { timeout: 30_000 }).toBe(false);
  }, 60_000);
});
