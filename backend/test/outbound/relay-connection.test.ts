import fc from "fast-check";
import { finalizeEvent, generateSecretKey } from "nostr-tools/pure";
import { expect, onTestFinished, test } from "vitest";
import { connectRelay } from "../../src/nostr/relay-client/relay-connection.ts";
import { localSigner } from "../../src/nostr/signers/local-signer.ts";
import { loopbackClient, startSandboxRelay } from "../support/lightning.ts";
import { startScriptedRelay } from "../support/loopback-server.ts";

const PATIENCE = 15_000;
const key = generateSecretKey();
const note = (content, kind = 1, created_at = 1000) =>
  JSON.parse(JSON.stringify(finalizeEvent({ kind, content, created_at, tags: [] }, key)));

async function connect(starting, signer?) {
  const server = await starting;
  onTestFinished(server.close);
  return connectRelay(server.relayUrl ?? server.wsUrl, { ...loopbackClient, signer }, PATIENCE);
}

test("it publishes, queries and subscribes on the sandbox relay", async () => {
  const relay = await connect(startSandboxRelay());
  const [stored, ephemeral] = [note("stored"), note("passing", 20001)];
  const live = [];
  relay.subscribe([{ kinds: [20001] }], { onEvent: (event) => live.push(event) });
  for (const event of [stored, stored, ephemeral]) {
    expect((await relay.publish(event, PATIENCE)).status).toBe("accepted");
  }
  const forged = await relay.publish({ ...note("a"), content: "b" }, PATIENCE);
  expect(forged).toMatchObject({ status: "rejected", message: expect.stringMatching(/^invalid/) });
  expect(await relay.query([{}], PATIENCE)).toEqual({ events: [stored], complete: true });
  expect(live).toEqual([ephemeral]);
});

test("the sandbox relay keeps the newest replaceable event, or of twins the lower id", async () => {
  const twins = [note("a", 10050, 2000), note("b", 10050, 2000)];
  twins.sort((a, b) => (a.id < b.id ? -1 : 1));
  for (const order of [twins, twins.toReversed()]) {
    const relay = await connect(startSandboxRelay());
    for (const event of [note("old", 10050), ...order, note("older", 10050, 1)]) {
      await relay.publish(event, PATIENCE);
    }
    expect((await relay.query([{ kinds: [10050] }], PATIENCE)).events).toEqual([twins[0]]);
  }
});

test("it answers AUTH where a relay asks, to write and to read", async () => {
  const event = note("hello");
  const requiring = () => startSandboxRelay({ requireAuth: true });
  const writer = await connect(requiring(), localSigner(key));
  expect((await writer.publish(event, PATIENCE)).status).toBe("accepted");
  const reader = await connect(requiring(), localSigner(key));
  expect((await reader.query([{}], PATIENCE)).complete).toBe(true);
  const anonymous = await connect(requiring());
  expect((await anonymous.publish(event, PATIENCE)).message).toMatch(/^auth-required/);
  expect((await anonymous.query([{}], PATIENCE)).complete).toBe(false);
});

test("a relay that challenges late and is never satisfied gets one answer, not a loop", async () => {
  const verbs: string[] = [];
  const stubborn = startScriptedRelay(([verb, event], send) => {
    verbs.push(verb);
    send("OK", event.id, verb === "AUTH", "auth-required: again");
    send("AUTH", `challenge ${verbs.length}`);
  });
  const relay = await connect(stubborn, localSigner(key));
  expect((await relay.publish(note("hello"), PATIENCE)).status).toBe("rejected");
  expect(verbs).toEqual(["EVENT", "AUTH", "EVENT"]);
});

test("garbage, forgeries and events that were not asked for are passed over", async () => {
  const good = note("good");
  const verbs = fc.constantFrom("EVENT", "OK", "AUTH", "NOTICE", "CLOSED", "EOSE");
  const shapes = fc.oneof(fc.string(), fc.json(), fc.tuple(verbs, fc.jsonValue(), fc.jsonValue()));
  const garbage = fc.sample(shapes, { seed: 1, numRuns: 150 });
  const noisy = startScriptedRelay(([verb, id], send, socket) => {
    if (verb !== "REQ") return;
    for (const item of garbage) socket.send(Array.isArray(item) ? JSON.stringify(item) : item);
    socket.send(`${"[".repeat(100_000)}${"]".repeat(100_000)}`);
    socket.send(Buffer.from([0xff, 0xfe]));
    const bad = [null, { ...good, content: "forged" }, { ...good, tags: [1] }, note("other", 7)];
    for (const event of [...bad, { ...note("x"), sig: "f".repeat(128) }, good, good]) {
      send("EVENT", id, event);
    }
    send("EOSE", id);
  });
  const relay = await connect(noisy);
  expect(await relay.query([{ kinds: [1] }], PATIENCE)).toEqual({ events: [good], complete: true });
});

test("silence ends at the timeout, and a flood or a hang-up ends sooner", async () => {
  const silent = await connect(startScriptedRelay(() => {}));
  expect((await silent.publish(note("a"), 50)).status).toBe("unanswered");
  expect((await silent.query([{}], 50)).complete).toBe(false);
  const flood = (_message, send) => Array.from({ length: 2000 }, () => send("NOTICE", "hello"));
  for (const script of [flood, (_message, _send, socket) => socket.terminate()]) {
    const relay = await connect(startScriptedRelay(script));
    expect((await relay.publish(note("a"), 600_000)).status).toBe("unanswered");
    expect((await relay.query([{}], 600_000)).complete).toBe(false);
    expect(relay.isOpen).toBe(false);
  }
});
