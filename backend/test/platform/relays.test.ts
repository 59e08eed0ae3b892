import { nprofileEncode, npubEncode, nsecEncode } from "nostr-tools/nip19";
import { afterAll, beforeAll, expect, test } from "vitest";
import { clientFor, newKey, newRelay, newSubdomain, newTenant } from "../support/api-client.ts";
import { runMoorage } from "../support/run-moorage.ts";
import { advance } from "../support/sandbox-billing.ts";
import { synced } from "../support/synced-relay.ts";

const adminKey = newKey();
let moorage;
let admin;

beforeAll(async () => {
  moorage = await runMoorage({ env: { ADMINS: npubEncode(adminKey.pubkey) } });
  admin = clientFor(moorage, adminKey);
});
afterAll(() => moorage.stop());

async function ownedRelay(fields = {}) {
  const owner = await newTenant(moorage);
  const relay = await newRelay(owner, fields);
  return { owner, relay, path: `/relays/${relay.id}` };
}

test("signing up many times at once makes one tenant", async () => {
  const client = clientFor(moorage);
  const answers = await Promise.all(Array.from({ length: 10 }, () => client.post("/tenants")));
  expect(new Set(answers.map((answer) => JSON.stringify(answer))).size).toBe(1);
  expect(answers[0]).toMatchObject({ status: 200, data: { nwc_is_set: false, past_due_at: null } });
  expect((await admin.get(`/tenants?q=${npubEncode(client.pubkey)}`)).data).toHaveLength(1);
});

test("a new relay has the default settings and two addresses", async () => {
  const { owner, relay } = await ownedRelay();
  expect(relay).toMatchObject({
    tenant: owner.pubkey,
    status: "active",
    url: `ws://${relay.subdomain}.localhost:${moorage.enginePort}`,
    path_url: `ws://localhost:${moorage.enginePort}/r/${relay.subdomain}`,
  });
  const flagsOn = Object.keys(relay).filter((field) => relay[field] === true);
  expect(flagsOn).toEqual([
    "policy_member_invites",
    "groups_enabled",
    "management_enabled",
    "push_enabled",
  ]);
});

test("inputs are read as people type them", async () => {
  const owner = await newTenant(moorage);
  const relay = await newRelay(owner, {
    tenant: ` nostr:${npubEncode(owner.pubkey).toUpperCase()} `,
    subdomain: " Book-Club ",
    plan: " FREE",
    info_name: "  Books ",
    policy_public_join: 1,
    policy_public_read: "true",
    groups_enabled: "0",
  });
  expect(relay).toMatchObject({
    subdomain: "book-club",
    info_name: "Books",
    policy_public_join: true,
    policy_public_read: true,
    groups_enabled: false,
  });
  expect((await owner.get(`/tenants/${owner.pubkey.toUpperCase()}`)).status).toBe(200);
});

test.for([
  ["a nostr: link", (key) => `nostr: ${npubEncode(key)}`],
  ["an nprofile", (pubkey) => nprofileEncode({ pubkey, relays: ["wss://relay.example"] })],
  ["capitals", (key) => `@${npubEncode(key).toUpperCase()}`],
  ["wrapped lines", (key) => ` ${key.slice(0, 40)}\r\n${key.slice(40)}\u200b`],
])("a key pasted as %s works in a path, a filter and a NIP-86 call", async ([, paste]) => {
  const { owner, relay, path } = await ownedRelay();
  const own = encodeURIComponent(paste(owner.pubkey));
  expect((await owner.get(`/tenants/${own}`)).data.pubkey).toBe(owner.pubkey);
  expect((await admin.get(`/relays?tenant=${own}`)).data).toMatchObject([{ id: relay.id }]);

  const { pubkey } = newKey();
  const manage = (method, ...params) => owner.post(`${path}/manage`, { method, params });
  const answers = [
    await manage("allowpubkey", paste(pubkey)),
    await manage("assignname", paste(pubkey), "ana"),
    await manage("creategroup", "books"),
    await manage("addgroupmember", "books", paste(pubkey)),
  ];
  expect(answers.filter(({ code }) => code !== "ok")).toEqual([]);
  expect((await owner.get(`${path}/members`)).data.members).toContain(pubkey);
});

test("a secret key pasted in the wrong place is refused, and neither echoed nor logged", async () => {
  const { owner, path } = await ownedRelay();
  const nsec = nsecEncode(owner.secretKey);
  const answers = [
    await owner.put(path, { subdomain: nsec }),
    await owner.put(path, { info_description: `Write to ${nsec}` }),
    await owner.post(`${path}/manage`, { method: "banpubkey", params: [nsec] }),
    await owner.post(`${path}/manage`, { method: "assignname", params: [owner.pubkey, nsec] }),
    await admin.get(`/tenants?q=${nsec}`),
    await owner.post("/relays", { tenant: nsec, subdomain: newSubdomain(), plan: "free" }),
    await owner.put(`/tenants/${nsec}`, {}),
    await admin.get(`/relays?tenant=${nsec}`),
  ];
  for (const { error } of answers) expect(error).toContain("secret key");
  expect(JSON.stringify(answers) + moorage.output()).not.toContain(nsec);
});

test.for([
  ...[
    "ab",
    "a".repeat(64),
    "-club",
    "club-",
    "my_club",
    "a.b.c",
    "bücher",
    "xn--a",
    "api",
    "Admin",
    "internal",
    "www",
    "app",
    "sandbox",
    7,
    undefined,
  ].map((subdomain) => [{ subdomain }, "invalid-subdomain"]),
  [{ plan: "platinum" }, "invalid-plan"],
  [{ plan: undefined }, "invalid-plan"],
  [{ blossom_enabled: true }, "premium-feature"],
  [{ livekit_enabled: true }, "premium-feature"],
  [{ custom_domain: "club.example.com" }, "premium-feature"],
  [{ member_price_sats: 100 }, "premium-feature"],
  [{ member_period_days: 0 }, "invalid-field"],
  [{ policy_public_join: "maybe" }, "invalid-field"],
  [{ info_icon: "javascript:alert(1)" }, "invalid-field"],
  [{ info_name: "x".repeat(201) }, "invalid-field"],
])("creating a relay with %j is refused as %s", async ([fields, code]) => {
  const owner = await newTenant(moorage);
  const answer = await owner.post("/relays", {
    subdomain: newSubdomain(),
    plan: "free",
    ...fields,
  });
  expect(answer).toMatchObject({ status: 422, code, field: Object.keys(fields)[0] });
  expect((await owner.get(`/tenants/${owner.pubkey}/relays`)).data).toEqual([]);
});

test("of two tenants who race for a subdomain, one gets it", async () => {
  const rivals = [await newTenant(moorage), await newTenant(moorage)];
  const fields = { subdomain: newSubdomain(), plan: "free" };
  const answers = await Promise.all(rivals.map((rival) => rival.post("/relays", fields)));
  expect(answers.map(({ code }) => code).sort()).toEqual(["ok", "subdomain-exists"]);
});

test("the limit on free relays holds under a race, and for a move to the free plan", async () => {
  const { owner, path } = await ownedRelay({ plan: "basic" });
  const create = () => owner.post("/relays", { subdomain: newSubdomain(), plan: "free" });
  const answers = await Promise.all([create(), create(), create(), create()]);
  expect(answers.map(({ code }) => code).sort()).toEqual([
    "ok",
    "ok",
    "ok",
    "relay-limit-exceeded",
  ]);
  expect((await owner.put(path, { plan: "free" })).code).toBe("relay-limit-exceeded");
});

test("an update is partial, and cannot set the tenant, status or schema", async () => {
  const { owner, relay, path } = await ownedRelay({ info_name: "Books", policy_public_read: true });
  const { data } = await owner.put(path, {
    info_description: "We read",
    tenant: admin.pubkey,
    status: "inactive",
    schema: "other",
  });
  expect(data).toEqual({ ...relay, info_description: "We read" });
});

test("a refused update changes nothing", async () => {
  const { owner, path } = await ownedRelay({ plan: "basic", blossom_enabled: true });
  expect((await owner.put(path, { plan: "free", info_name: "New" })).code).toBe("premium-feature");
  expect((await owner.get(path)).data).toMatchObject({ plan: "basic", info_name: "" });
  expect((await owner.put(path, { plan: "free", blossom_enabled: false })).data.plan).toBe("free");
});

test("a smaller plan must fit the members, who can be removed while the relay is paused", async () => {
  const { owner, path } = await ownedRelay({ plan: "basic" });
  const members = Array.from({ length: 10 }, () => newKey().pubkey);
  for (const member of members)
    await owner.post(`${path}/manage`, { method: "allowpubkey", params: [member] });
  await owner.post(`${path}/deactivate`);
  expect((await owner.put(path, { plan: "free" })).code).toBe("member-limit-exceeded");

  await owner.post(`${path}/manage`, { method: "unallowpubkey", params: [members[0]] });
  expect((await owner.put(path, { plan: "free" })).code).toBe("ok");
  const back = await owner.post(`${path}/manage`, { method: "allowpubkey", params: [members[0]] });
  expect(back).toMatchObject({ status: 422, code: "member-limit-exceeded" });
});

test("only a running relay can be paused, and only a paused one resumed or deleted", async () => {
  const { owner, relay, path } = await ownedRelay();
  expect(await owner.post(`${path}/reactivate`)).toMatchObject({
    status: 400,
    code: "relay-is-active",
  });
  expect(await owner.delete(path)).toMatchObject({ status: 400, code: "relay-is-active" });
  expect(await owner.post(`${path}/deactivate`)).toEqual({ status: 200, code: "ok", data: null });
  expect(await owner.post(`${path}/deactivate`)).toMatchObject({
    status: 400,
    code: "relay-is-inactive",
  });
  expect((await owner.delete(path)).status).toBe(200);
  expect((await owner.get(path)).code).toBe("not-found");
  expect((await newRelay(owner, { subdomain: relay.subdomain })).schema).not.toBe(relay.schema);
});

test("a paid relay that is not being billed takes no import, and still gives its export", async () => {
  const { owner, path } = await ownedRelay({ plan: "growth" });
  const importing = async () => (await owner.post(`${path}/import`, {})).code;
  await owner.post(`${path}/deactivate`);
  expect(await importing()).toBe("relay-is-inactive");
  await owner.post(`${path}/reactivate`);
  expect(await importing()).toBe("ok");

  await advance(owner, 7 * 86_400);
  expect(await importing()).toBe("relay-is-delinquent");
  expect((await owner.raw(`${path}/export`)).status).toBe(200);
});

test("a name that was just freed is taken again without a failed sync", async () => {
  const { owner, relay, path } = await ownedRelay();
  await synced(owner, relay);
  await owner.post(`${path}/deactivate`);
  await owner.delete(path);
  const heir = await newRelay(owner, { subdomain: relay.subdomain });
  await synced(owner, heir);
  const { activity } = (await owner.get(`/relays/${heir.id}/activity`)).data;
  expect(activity.map((row) => row.activity_type)).toEqual(["complete_relay_sync", "create_relay"]);
});

test("what an admin paused, only an admin resumes or deletes", async () => {
  const { owner, path } = await ownedRelay();
  await owner.post(`${path}/deactivate`);
  expect((await admin.post(`${path}/deactivate`)).status).toBe(200);
  expect((await owner.post(`${path}/reactivate`)).code).toBe("forbidden");
  expect((await owner.delete(path)).code).toBe("forbidden");
  expect((await admin.post(`${path}/reactivate`)).status).toBe(200);
  expect((await owner.get(path)).data).toMatchObject({ status: "active", held_by_admin: false });
});

test("activity is newest first, with who did what, across pages", async () => {
  const { owner, path } = await ownedRelay();
  await owner.put(path, { info_name: "Books" });
  await owner.post(`${path}/deactivate`);
  await admin.post(`${path}/reactivate`);

  const first = await owner.get(`${path}/activity?limit=2`);
  const rest = await owner.get(`${path}/activity?cursor=${first.next_cursor}`);
  const deeds = [...first.data.activity, ...rest.data.activity].filter(({ actor }) => actor);
  expect(deeds.map(({ activity_type, actor }) => [activity_type, actor])).toEqual([
    ["activate_relay", admin.pubkey],
    ["deactivate_relay", owner.pubkey],
    ["update_relay", owner.pubkey],
    ["create_relay", owner.pubkey],
  ]);
  expect(rest.next_cursor).toBeNull();
});

test("an admin's list filters, searches for text as text, and pages without gaps", async () => {
  const owner = await newTenant(moorage);
  const names = ["100% wool", "1000 words", "O'Brien"];
  const made = [];
  for (const info_name of names) made.push(await newRelay(owner, { info_name }));
  await owner.post(`/relays/${made[1].id}/deactivate`);
  const list = (search) => admin.get(`/relays?tenant=${owner.pubkey}&${search}`);
  const found = async (search) => (await list(search)).data.map((relay) => relay.info_name);

  expect(await found("q=100%25")).toEqual(["100% wool"]);
  expect(await found("q=o'bri")).toEqual(["O'Brien"]);
  expect(await found("status=inactive")).toEqual(["1000 words"]);
  expect(await found("limit=2")).toEqual(["O'Brien", "1000 words"]);
  const { next_cursor } = await list("limit=2");
  await owner.delete(`/relays/${made[1].id}`);
  expect(await found(`cursor=${next_cursor}`)).toEqual(["100% wool"]);
  for (const search of ["limit=0", "limit=many", "cursor=x", "status=gone"]) {
    expect(await list(search)).toMatchObject({ status: 400, code: "bad-request" });
  }
});
