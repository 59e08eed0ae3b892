import { expect, test } from "vitest";
import { useEngine } from "../support/engine.ts";
import { newUser } from "../support/engine-keys.ts";

const engine = useEngine();

const PAGE = "https://host.example/app/join/club";
const fees = { subscription: [{ amount: 2_100_000, unit: "msats", period: 2_592_000 }] };
const paywall = { admission: { payments_url: PAGE, fees } };

const call = (method, relay, what, user, body = undefined) =>
  engine.control(method, `/relay/${relay.id}/${what}/${user.pubkey}`, body);
const standing = async (relay, user) => (await call("GET", relay, "standing", user)).json;

async function join(relay, user, code = undefined) {
  const socket = await relay.connect(user);
  return socket.publish(user.sign({ kind: 28934, tags: code ? [["claim", code]] : [] }));
}

test("NIP-11 and refusals lead to the join page for as long as there is one", async () => {
  const relay = await engine.createRelay(paywall);
  expect(await relay.information()).toMatchObject({
    payments_url: PAGE,
    fees,
    limitation: { payment_required: true },
  });
  const stranger = newUser();
  for (const socket of [await relay.connect(), await relay.connect(stranger)]) {
    await expect(socket.post(stranger.sign())).rejects.toThrow(PAGE);
    await expect(socket.query({})).rejects.toThrow(PAGE);
  }

  await relay.patch({ admission: null });
  const information = await relay.information();
  expect(information.limitation.payment_required).toBe(false);
  expect(information).not.toHaveProperty("fees");
});

test("neither open joining nor a member's invite gets round the price, but a manager's does", async () => {
  const open = { policy: { public_join: true }, roles: { member: { can_invite: true } } };
  const relay = await engine.createRelay(open);
  const { socket } = await relay.addMember();
  const [earlier] = await socket.query({ kinds: [28935] });
  await relay.patch(paywall);

  for (const code of [undefined, earlier.tags[1][1]]) {
    const { ok, message } = await join(relay, newUser(), code);
    expect(ok).toBe(false);
    expect(message).toMatch(/^restricted: .*invite code/);
    expect(message).toContain(PAGE);
  }
  expect(await socket.query({ kinds: [28935] })).toEqual([]);

  const [managers] = await (await relay.connect(relay.owner)).query({ kinds: [28935] });
  for (const code of [managers.tags[1][1], (await relay.manage("createinvite")).code]) {
    expect(await join(relay, newUser(), code)).toMatchObject({ ok: true });
  }
});

test("racing holds take only the free seats, and keep them from every other way in", async () => {
  const relay = await engine.createRelay({ ...paywall, limits: { members: 3 } });
  const buyers = Array.from({ length: 6 }, () => newUser());
  const answers = await Promise.all(buyers.map((buyer) => call("PUT", relay, "holds", buyer)));
  const [payer, idler] = buyers.filter((_, index) => answers[index].status === 200);
  expect(answers.map(({ json }) => json.code).filter(Boolean)).toEqual(
    Array(4).fill("member-limit-exceeded"),
  );
  await expect(relay.addMember()).rejects.toThrow("member limit");
  expect((await call("PUT", relay, "passes", newUser(), { serial: 1 })).status).toBe(400);

  expect((await call("PUT", relay, "passes", payer, { serial: 1 })).json.member).toBe(true);
  await call("DELETE", relay, "holds", idler);
  await relay.addMember();
  expect(await relay.manage("listmembers")).toHaveLength(3);
});

test("a pass admits once, lets its holder back in, and loses to a ban", async () => {
  const relay = await engine.createRelay(paywall);
  const payer = newUser();
  await call("PUT", relay, "passes", payer, { serial: 1 });
  await relay.manage("unallowpubkey", payer.pubkey);
  expect((await call("PUT", relay, "passes", payer, { serial: 1 })).json.member).toBe(false);
  expect(await join(relay, payer)).toMatchObject({ ok: true });

  await relay.manage("banpubkey", payer.pubkey);
  const { json } = await call("PUT", relay, "passes", payer, { serial: 2 });
  expect(json).toMatchObject({ member: false, banned: true });
  expect(await join(relay, payer)).toMatchObject({ ok: false });
});

test("the end of a pass removes only those with no other right to be there", async () => {
  const relay = await engine.createRelay({ admission: { payments_url: PAGE, follows: true } });
  const payers = { plain: newUser(), added: newUser(), invited: newUser(), followed: newUser() };
  const everyone = [...Object.values(payers), relay.owner];
  for (const payer of everyone) await call("PUT", relay, "passes", payer, { serial: 1 });
  await relay.manage("allowpubkey", payers.added.pubkey);
  await join(relay, payers.invited, (await relay.manage("createinvite")).code);
  const follows = relay.owner.sign({ kind: 3, tags: [["p", payers.followed.pubkey]] });
  await (await relay.connect(relay.owner)).post(follows);

  for (const payer of everyone) await call("DELETE", relay, "passes", payer);

  const left = await Promise.all(everyone.map((payer) => standing(relay, payer)));
  expect(left.map(({ member }) => member)).toEqual([false, true, true, true, true]);
  expect(await join(relay, payers.plain)).toMatchObject({ ok: false });
});

test("a payer stays when the relay has since been opened to all for nothing", async () => {
  const relay = await engine.createRelay(paywall);
  const payer = newUser();
  await call("PUT", relay, "passes", payer, { serial: 1 });
  await relay.patch({ admission: null, policy: { public_join: true } });
  expect((await call("DELETE", relay, "passes", payer)).json.member).toBe(true);
});

test("a payer who came back by a rule stays on their pass when the rule goes", async () => {
  const relay = await engine.createRelay({ admission: { payments_url: PAGE, follows: true } });
  const payer = newUser();
  const grounds = async () =>
    (await relay.manage("listmembers")).find(({ pubkey }) => pubkey === payer.pubkey)?.grounds;
  await call("PUT", relay, "passes", payer, { serial: 1 });
  await relay.manage("unallowpubkey", payer.pubkey);
  const follows = relay.owner.sign({ kind: 3, tags: [["p", payer.pubkey]] });
  await (await relay.connect(relay.owner)).post(follows);
  await (await relay.connect(payer)).post(payer.sign());
  expect(await grounds()).toEqual(["follow"]);

  await relay.patch({ admission: { follows: false } });
  await expect.poll(grounds).toEqual(["paid"]);
});
