import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { useEngine } from "../support/engine.ts";
import { newUser, nowSeconds } from "../support/engine-keys.ts";
import { startDownRelay } from "../support/loopback-server.ts";
import { startNameServer } from "../support/name-server.ts";

const engine = useEngine();
afterEach(() => {
  engine.skew = 0;
  expect(engine.errors).toEqual([]);
});

const NOT_A_MEMBER = "restricted: you are not a member";

const profile = (user, nip05) => user.sign({ kind: 0, content: JSON.stringify({ nip05 }) });
const following = ({ owner }, users, age = 0) =>
  owner.sign({
    kind: 3,
    created_at: nowSeconds() - age,
    tags: users.map(({ pubkey }) => ["p", pubkey]),
  });
const post = async (relay, user, event = user.sign()) => (await relay.connect(user)).post(event);

async function groundsOf(relay, { pubkey }) {
  return (await relay.manage("listmembers")).find((member) => member.pubkey === pubkey)?.grounds;
}

const comesTo = (relay, user, grounds) =>
  vi.waitFor(async () => expect(await groundsOf(relay, user)).toEqual(grounds), 20_000);

async function companyRelay(patch = {}, rules = {}) {
  const company = await startNameServer();
  const ana = newUser();
  company.names.ana = ana.pubkey;
  const relay = await engine.createRelay({
    admission: { domains: [company.domain], ...rules },
    ...patch,
  });
  return { company, ana, relay, claim: profile(ana, `ana@${company.domain}`) };
}

const startIndexer = () =>
  engine.createRelay({ policy: { public_read: true, public_write: true } });

test("a profile whose name verifies at a listed domain admits its author, and nobody else", async () => {
  const { company, ana, relay, claim } = await companyRelay();
  const elsewhere = await startNameServer();
  const impostor = newUser();
  elsewhere.names.ana = impostor.pubkey;
  const claims = [
    `ana@${company.domain}`,
    `ana@${elsewhere.domain}`,
    `a/../b@${company.domain}`,
    7,
  ];
  for (const nip05 of claims) {
    await expect(post(relay, impostor, profile(impostor, nip05))).rejects.toThrow(NOT_A_MEMBER);
  }
  await expect(post(relay, ana)).rejects.toThrow(NOT_A_MEMBER);
  await expect(post(relay, ana, { ...claim, sig: "0".repeat(128) })).rejects.toThrow("invalid:");

  await post(relay, ana, claim);
  await post(relay, ana);

  expect(await groundsOf(relay, ana)).toEqual(["domain"]);
  expect(company.asked).toEqual(["/.well-known/nostr.json?name=ana"]);
  expect(elsewhere.asked).toEqual([]);
});

test("a profile or a follow list on an indexer admits people as soon as they authenticate", async () => {
  const [indexer, down] = [await startIndexer(), await startDownRelay()];
  onTestFinished(down.close);
  const rules = { follows: true, indexers: [down.wsUrl, indexer.url] };
  const { ana, relay, claim } = await companyRelay({}, rules);
  const friend = newUser();
  await post(indexer, ana, claim);
  await post(indexer, relay.owner, following(relay, [friend]));

  for (const user of [ana, friend]) {
    expect(await (await relay.connect(user)).query({ kinds: [13534] })).toHaveLength(1);
  }
  await expect((await relay.connect(newUser())).query({})).rejects.toThrow(NOT_A_MEMBER);
});

test("a redirect is not followed", async () => {
  const { company, ana, relay, claim } = await companyRelay();
  const target = await startNameServer();
  target.names = company.names;
  const location = `http://${target.domain}/.well-known/nostr.json?name=ana`;
  company.answer = (response) => response.writeHead(302, { location }).end();
  await expect(post(relay, ana, claim)).rejects.toThrow(NOT_A_MEMBER);
  expect([company.asked.length, target.asked.length]).toEqual([1, 0]);
});

test("a slow domain holds up only the person who waits for it", async () => {
  const { company, ana, relay, claim } = await companyRelay();
  const asked = new Promise((resolve) => {
    company.answer = (_response, honestly) => resolve(honestly);
  });
  const admitted = post(relay, ana, claim);
  const answer = await asked;

  const member = await relay.addMember();
  await member.socket.post(member.sign());
  expect(await groundsOf(relay, ana)).toBeUndefined();

  answer();
  await admitted;
  expect(await groundsOf(relay, ana)).toEqual(["domain"]);
});

test("rules respect the member limit and lose to a ban", async () => {
  const { ana, relay, claim } = await companyRelay({ limits: { members: 2 } }, { follows: true });
  const [first, second] = [newUser(), newUser()];
  await post(relay, relay.owner, following(relay, [ana, first, second]));
  await relay.manage("banpubkey", ana.pubkey);
  await expect(post(relay, ana, claim)).rejects.toThrow("banned");

  await (await relay.connect()).post(first.sign({ kind: 28934 }));
  await expect(post(relay, second)).rejects.toThrow("member limit");
  expect(await groundsOf(relay, first)).toEqual(["follow"]);
});

test("unfollowing ends a membership unless another rule holds, and so does dropping the rule", async () => {
  const indexer = await startIndexer();
  const { ana, relay, claim } = await companyRelay({}, { follows: true, indexers: [indexer.url] });
  const friend = newUser();
  await post(indexer, relay.owner, following(relay, [ana, friend], 10));
  await post(relay, ana, claim);
  await post(relay, friend);

  await post(relay, relay.owner, following(relay, []));
  await comesTo(relay, friend, undefined);
  await comesTo(relay, ana, ["domain"]);
  await expect(post(relay, friend)).rejects.toThrow(NOT_A_MEMBER);

  await relay.patch({ admission: { domains: [] } });
  await comesTo(relay, ana, undefined);
});

test("a domain that is down removes nobody, and one that drops a name does", async () => {
  const { company, ana, relay, claim } = await companyRelay();
  await post(relay, ana, claim);
  company.answer = (response) => response.writeHead(503).end();
  engine.skew = 3700;
  await relay.connect(ana);
  await vi.waitFor(() => expect(company.asked).toHaveLength(2), 20_000);
  await post(relay, ana);
  expect(await groundsOf(relay, ana)).toEqual(["domain"]);

  Object.assign(company, { answer: undefined, names: {} });
  engine.skew = 3800;
  await relay.connect(ana);
  await comesTo(relay, ana, undefined);
});
