import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { npubEncode, nsecEncode } from "nostr-tools/nip19";
import * as nip44 from "nostr-tools/nip44";
import { encrypt } from "nostr-tools/nip49";
import { finalizeEvent } from "nostr-tools/pure";
import { bytesToHex } from "nostr-tools/utils";
import { expect, onTestFinished, test, vi } from "vitest";
import { WebSocket } from "ws";
import { parseSignerSecret } from "../../src/nostr/signers/signer-secret.ts";
import { newKey } from "../support/api-client.ts";
import { readMessages } from "../support/read-messages.ts";
import { robotBench, startRelay } from "../support/robot.ts";

vi.stubGlobal("WebSocket", WebSocket);
const {
  default: NDK,
  NDKEvent,
  NDKNip46Backend,
  NDKPrivateKeySigner,
  giftUnwrap,
} = await import("@nostr-dev-kit/ndk");
const offline = { enableOutboxModel: false, autoConnectUserRelays: false, explicitRelayUrls: [] };

const owner = newKey();
const hex = bytesToHex(owner.secretKey);
const ncryptsec = encrypt(owner.secretKey, "pässword", 4);
const conversation = (key, peer) => nip44.getConversationKey(key.secretKey, peer);

async function setUp() {
  const bench = await robotBench();
  const inbox = await startRelay();
  const ana = bench.reachableAt(inbox.url);
  const senders = async () => (await readMessages(inbox.url, ana.secretKey)).map((m) => m.pubkey);
  async function send(env, text = "Due") {
    const robot = bench.boot(env);
    robot.tell(ana, text);
    await robot.settle();
    return robot;
  }
  return { ...bench, inbox, ana, senders, send };
}

test.each([
  ["hex", hex.toUpperCase()],
  ["an nsec", `nostr:${nsecEncode(owner.secretKey)}`],
  ["an ncryptsec", ncryptsec],
])("the robot signs with %s", async (_form, ROBOT_SECRET) => {
  const { send, senders } = await setUp();
  await send({ ROBOT_SECRET, ROBOT_PASSWORD: "pässword".normalize("NFD") });
  expect(await senders()).toEqual([owner.pubkey]);
});

test.each([
  [/must be 64 hex/, hex.slice(1)],
  [/must be 64 hex/, npubEncode(owner.pubkey)],
  [/must be 64 hex/, nsecEncode(owner.secretKey).slice(0, -1)],
  [/needs its password/, ncryptsec],
  [/does not open/, ncryptsec, "wrong"],
  [/valid key/, "bunker://abc?relay=wss://a.example"],
  [/without a relay/, `bunker://${owner.pubkey}?secret=${hex}`],
  [/path/, "noorsigner:"],
])("a bad secret is refused with %s, and not repeated", (message, text, password?) => {
  const problem = parseSignerSecret(text, password);
  expect(problem).toMatch(message);
  expect(problem).not.toMatch(/\w{20}/);
});

test("the robot signs through NDK's bunker, and NDK opens the message", async () => {
  const { send, inbox, ana } = await setUp();
  const relay = await startRelay();
  const listening = vi.spyOn(relay.hub, "listen");
  const ndk = new NDK({ ...offline, explicitRelayUrls: [relay.url] });
  await ndk.connect();
  const bunker = new NDKNip46Backend(ndk, owner.secretKey, async () => true);
  onTestFinished(() => {
    for (const pool of ndk.pools) for (const known of pool.relays.values()) known.disconnect();
  });
  await bunker.start();
  await expect.poll(() => listening.mock.calls.length).toBeGreaterThan(0);
  await send({ ROBOT_SECRET: `bunker://${owner.pubkey}?relay=${relay.url}` });

  const wrap = new NDKEvent(new NDK(offline), inbox.hub.stored([{}])[0]);
  const message = await giftUnwrap(wrap, undefined, new NDKPrivateKeySigner(ana.secretKey));
  expect([message.pubkey, message.content]).toEqual([owner.pubkey, "Due"]);
});

/** Has a key of its own, wants approval, and admits one client with its secret, once. */
async function strictBunker(tamper = (template) => template) {
  const relay = await startRelay({ requireAuth: true });
  const key = newKey();
  let admitted;
  function perform(client, method, params) {
    if (method === "connect" && !admitted && params[1] === "a+b") {
      admitted = client;
      return [{ result: "auth_url", error: "https://bunker.example/approve" }, { result: "a+b" }];
    }
    if (client !== admitted || method === "connect") return [{ error: "not allowed" }];
    const result = {
      get_public_key: () => owner.pubkey,
      nip44_encrypt: () => nip44.encrypt(params[1], conversation(owner, params[0])),
      sign_event: () =>
        JSON.stringify(finalizeEvent(tamper(JSON.parse(params[0])), owner.secretKey)),
    }[method]();
    return [{ result }];
  }
  relay.hub.listen([{ kinds: [24133], "#p": [key.pubkey] }], ({ pubkey, content, created_at }) => {
    const { id, method, params } = JSON.parse(nip44.decrypt(content, conversation(key, pubkey)));
    for (const reply of perform(pubkey, method, params)) {
      const sealed = nip44.encrypt(JSON.stringify({ id, ...reply }), conversation(key, pubkey));
      const template = { kind: 24133, created_at, tags: [["p", pubkey]], content: sealed };
      relay.hub.publish(finalizeEvent(template, key.secretKey));
    }
  });
  return { ROBOT_SECRET: `bunker://${key.pubkey}?relay=${relay.url}&secret=a+b` };
}

test("a bunker with its own key and a single-use secret still signs after a restart", async () => {
  const { send, senders, logged } = await setUp();
  const env = await strictBunker();
  await send(env, "Due");
  await send(env, "Paid");
  expect(await senders()).toEqual([owner.pubkey, owner.pubkey]);
  expect(logged.join()).toContain("https://bunker.example/approve");
});

test("a bunker that signs something else gets nothing sent", async () => {
  const { send, senders, queue } = await setUp();
  await send(await strictBunker((template) => ({ ...template, content: "other" })));
  expect(await senders()).toEqual([]);
  expect(queue.failing(1)[0].error).toMatch(/signed something else/);
});

/** NoorSigner's protocol: one JSON line each way, then the daemon hangs up. */
function noorDaemon(account) {
  const methods = {
    get_npub: () => npubEncode(account.key.pubkey),
    nip44_encrypt: ({ plaintext, recipient_pubkey }) =>
      nip44.encrypt(plaintext, conversation(account.key, recipient_pubkey)),
    sign_event({ event_json }) {
      const event = JSON.parse(event_json);
      return event.pubkey && finalizeEvent(event, account.key.secretKey).sig;
    },
  };
  return createServer((socket) =>
    socket.once("data", (line) => {
      const request = JSON.parse(line.toString());
      const signature = methods[request.method]?.(request);
      const reply = JSON.stringify(signature ? { signature } : { error: "bad request" });
      socket.write(reply.slice(0, 10), () => socket.end(`${reply.slice(10)}\n`));
    }),
  );
}

test("notices wait for NoorSigner to start, and are never signed by another account", async () => {
  const { send, senders, queue, rows, ana } = await setUp();
  const folder = mkdtempSync(`${tmpdir()}/moorage-noor-`);
  const account = { key: owner };
  const daemon = noorDaemon(account);
  onTestFinished(() => {
    daemon.close();
    rmSync(folder, { recursive: true });
  });
  const robot = await send({ ROBOT_SECRET: `noorsigner:${folder}/noor.sock` });
  expect(queue.failing(1)[0].error).toMatch(/NoorSigner does not answer/);
  expect(rows()[0].delivery_error).not.toContain(folder);

  await once(daemon.listen(`${folder}/noor.sock`), "listening");
  await robot.settle(1);
  expect(await senders()).toEqual([owner.pubkey]);

  account.key = newKey();
  robot.tell(ana, "Paid");
  await robot.settle();
  expect(await senders()).toEqual([owner.pubkey]);
  expect(queue.failing(1)[0].error).toMatch(/another account/);
});
