import { createHash } from "node:crypto";
import { AccessToken, TokenVerifier } from "livekit-server-sdk";
import { expect, test } from "vitest";
import { useEngine } from "../support/engine.ts";
import { newUser } from "../support/engine-keys.ts";

const engine = useEngine();
const PATH = "/.well-known/nip29/livekit";
const livekit = { server_url: "wss://calls.test", api_key: "key", api_secret: "s".repeat(32) };

async function callRelay(flags = {}) {
  const relay = await engine.createRelay({ livekit });
  await relay.manage("creategroup", "hall", { livekit: true, ...flags });
  return relay;
}

function ask(relay, user, signedHost = relay.host) {
  const authorization = user.authorise({ url: `http://${signedHost}${PATH}/hall`, method: "GET" });
  return relay.request(`${PATH}/hall`, { headers: { authorization } });
}

async function claimsOf(relay) {
  const { json } = await ask(relay, relay.owner);
  expect(json.server_url).toBe(livekit.server_url);
  return new TokenVerifier(livekit.api_key, livekit.api_secret).verify(json.participant_token);
}

async function webhook(content, secret = livekit.api_secret) {
  const body = JSON.stringify(content);
  const token = new AccessToken(livekit.api_key, secret);
  token.sha256 = createHash("sha256").update(body).digest("base64");
  const request = { method: "POST", body, headers: { authorization: await token.toJwt() } };
  return (await engine.request("any.test", "/livekit/webhook", request)).status;
}

test("the probe answers 204 only where calls are on", async () => {
  const relay = await callRelay();
  expect((await relay.request(PATH)).status).toBe(204);
  await relay.patch({ livekit: { enabled: false } });
  expect((await relay.request(PATH)).status).toBe(404);
  expect((await ask(relay, relay.owner)).status).toBe(404);
});

test("a token names its caller afresh, and a room of that relay alone", async () => {
  const [relay, other] = [await callRelay(), await callRelay()];
  const [first, second, elsewhere] = await Promise.all([relay, relay, other].map(claimsOf));
  expect(first.sub.slice(0, 64)).toBe(relay.owner.pubkey);
  expect(first.sub).not.toBe(second.sub);
  expect(first.video).toEqual({ roomJoin: true, room: second.video.room });
  expect(first.video.room).not.toBe(elsewhere.video.room);
  expect((await ask(relay, relay.owner, other.host)).status).toBe(401);
});

test.for([
  [{}, 200, 200],
  [{ private: true }, 403, 200],
  [{ restricted: true }, 403, 200],
  [{ hidden: true }, 404, 200],
  [{ livekit: false }, 403, 403],
])("a group with %o answers %i outside and %i inside", async ([flags, outside, inside]) => {
  const relay = await callRelay(flags);
  const ana = await relay.addMember();
  expect((await ask(relay, newUser())).status).toBe(403);
  expect((await ask(relay, ana)).status).toBe(outside);
  await relay.manage("addgroupmember", "hall", ana.pubkey);
  expect((await ask(relay, ana)).status).toBe(inside);
  await relay.manage("banpubkey", ana.pubkey);
  expect((await ask(relay, ana)).status).toBe(403);
});

test("kind 39004 follows signed webhooks, also when they are repeated or late", async () => {
  const relay = await callRelay();
  const socket = await relay.connect(relay.owner);
  const { sub: identity, video } = await claimsOf(relay);
  const room = { name: video.room, sid: "RM_1" };
  const news = (event, sid) => ({ event, room, participant: { identity, sid } });
  const callers = async () => (await socket.query({ kinds: [39004] }))[0]?.tags.slice(1);
  const present = [["participant", relay.owner.pubkey]];

  expect(await webhook(news("participant_joined", "PA_1"), "x".repeat(32))).toBe(401);
  expect(await webhook({ event: "room_started", room: { name: "not ours" } })).toBe(200);
  expect(await callers()).toBeUndefined();
  for (const [event, sid, expected] of [
    ["participant_joined", "PA_1", present],
    ["participant_joined", "PA_2", present],
    ["participant_left", "PA_1", present],
    ["participant_left", "PA_2", []],
    ["participant_joined", "PA_2", []],
    ["participant_joined", "PA_3", present],
    ["room_finished", "", []],
    ["participant_joined", "PA_4", []],
  ]) {
    expect(await webhook(news(event, sid))).toBe(200);
    expect(await callers()).toEqual(expected);
  }
});
