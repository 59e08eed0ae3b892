import { afterEach, describe, expect, test } from "vitest";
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

  test("a filter gives 500 events unless it asks, and 1,000 at most", async () => {
    const relay = await engine.createRelay(OPEN);
    const socket = await relay.connect();
    for (let n = 0; n < 1001; n++) socket.send("EVENT", relay.owner.sign());
    expect(await socket.query({ kinds: [1] })).toHaveLength(500);
    expect(await socket.query({ kinds: [1], limit: 5000 })).toHaveLength(1000);
    expect(await socket.count({ kinds: [1], limit: 1 })).toBe(1001);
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

  test("guessing invite codes is cut off, over any number of connections", async () => {
    const relay = await limited.createRelay();
    const user = newUser();
    const messages = [];
    for (const socket of [await relay.connect(user), await relay.connect(user)]) {
      for (let n = 0; n < 51; n++) {
        messages.push(
          (await socket.publish(user.sign({ kind: 28934, tags: [["claim", `${n}`]] }))).message,
        );
      }
    }
    expect(messages[99]).toMatch(/^restricted:/);
    expect(messages[100]).toMatch(/^rate-limited:/);
  });

  test("a connection that floods is told to slow down, and another is not", async () => {
    const relay = await limited.createRelay(OPEN);
    const [flooder, other] = [await relay.connect(), await relay.connect()];
    for (let n = 0; n < 3000; n++) flooder.send("CLOSE", "s");
    await expect(flooder.query({})).rejects.toThrow(/^rate-limited:/);
    expect(await other.query({ kinds: [1] })).toEqual([]);
  });
});
