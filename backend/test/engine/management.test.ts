import { describe, expect, test } from "vitest";
import { useEngine } from "../support/engine.ts";
import { newUser } from "../support/engine-keys.ts";

const engine = useEngine({ trustedProxies: ["127.0.0.1"] });

function rpc(relay, user, { signed, headers, method = "supportedmethods" } = {}) {
  const body = JSON.stringify({ method, params: [] });
  const authorization = user.authorise({
    url: `http://${relay.host}`,
    method: "POST",
    body,
    ...signed,
  });
  const type = { "content-type": "application/nostr+json+rpc" };
  return relay.request("/", {
    method: "POST",
    body,
    headers: { ...type, authorization, ...headers },
  });
}

describe("the NIP-86 endpoint", () => {
  test("it answers a manager's exact request with a payload tag, and nobody else", async () => {
    const [relay, other] = [await engine.createRelay(), await engine.createRelay()];
    const { owner } = relay;
    const { json } = await rpc(relay, owner, { signed: { url: `ws://${relay.host}/` } });
    const nip86 =
      `banpubkey unbanpubkey listbannedpubkeys allowpubkey unallowpubkey listallowedpubkeys
      createrole editrole deleterole assignrole unassignrole listeventsneedingmoderation allowevent
      banevent listbannedevents changerelayname changerelaydescription changerelayicon allowkind
      disallowkind listallowedkinds blockip unblockip listblockedips`.split(/\s+/);
    expect(json.result).toEqual(expect.arrayContaining(nip86));
    expect((await rpc(relay, owner, { method: "constructor" })).json.error).toMatch(
      /no such method/,
    );
    for (const user of [await relay.addMember(), other.owner])
      expect((await rpc(relay, user)).status).toBe(401);
    for (const signed of [{ body: undefined }, { body: "{}" }, { url: `http://${other.host}` }]) {
      const refused = await rpc(relay, owner, { signed });
      expect([refused.status, refused.headers["access-control-allow-origin"]]).toEqual([401, "*"]);
    }
  });

  test("behind a proxy the signature is compared with the public URL", async () => {
    const relay = await engine.createRelay();
    const signed = { url: `https://${relay.host}:3443/` };
    const headers = { "x-forwarded-proto": "https", "x-forwarded-host": `${relay.host}:3443` };
    expect((await rpc(relay, relay.owner, { signed, headers })).status).toBe(200);
    expect((await rpc(relay, relay.owner, { signed })).status).toBe(401);
  });

  test("switching management off closes it and leaves the control API's", async () => {
    const relay = await engine.createRelay({ management: { enabled: false } });
    expect((await rpc(relay, relay.owner)).status).toBe(403);
    expect(await relay.manage("listgroups")).toEqual([]);
  });
});

describe("methods", () => {
  test("allow then unallow, and ban then unban, leave a key on neither list", async () => {
    const relay = await engine.createRelay();
    const { pubkey } = newUser();
    const listsAfter = async (method) => {
      await relay.manage(method, pubkey, "why");
      const lists = [
        await relay.manage("listallowedpubkeys"),
        await relay.manage("listbannedpubkeys"),
      ];
      return lists
        .map((list) => list.find((entry) => entry.pubkey === pubkey)?.reason ?? "-")
        .join();
    };
    const steps = [
      "allowpubkey",
      "unallowpubkey",
      "allowpubkey",
      "banpubkey",
      "unbanpubkey",
      "banpubkey",
      "allowpubkey",
    ];
    const seen = [];
    for (const method of steps) seen.push(await listsAfter(method));
    expect(seen).toEqual(["why,-", "-,-", "why,-", "-,why", "-,-", "-,why", "why,-"]);
    await expect(relay.manage("banpubkey", relay.owner.pubkey)).rejects.toThrow(/manager/);
    await expect(relay.manage("banpubkey", "nsec1hush")).rejects.toThrow(
      /^params.0: must be 64 hex digits$/,
    );
  });

  test("roles are published, shown in the member list, and taken back when deleted", async () => {
    const relay = await engine.createRelay();
    const { socket, pubkey } = await relay.addMember();
    const tagsOf = async (kind) =>
      (await socket.query({ kinds: [kind] })).map((event) => event.tags);
    await relay.manage("createrole", "king", "King", "Rules", "37", 1);
    await expect(relay.manage("createrole", "king")).rejects.toThrow(/already/);
    await relay.manage("editrole", "king", "Queen", "", 0);
    expect(await tagsOf(33534)).toEqual([
      [["-"], ["d", "king"], ["label", "Queen"], ["color", "0"]],
    ]);
    for (const key of [pubkey, relay.owner.pubkey]) await relay.manage("assignrole", key, "king");
    await relay.manage("unassignrole", relay.owner.pubkey, "king");
    expect((await tagsOf(13534))[0].filter((tag) => tag[2])).toEqual([["member", pubkey, "king"]]);
    await expect(relay.manage("assignrole", newUser().pubkey, "king")).rejects.toThrow(/member/);
    await relay.manage("deleterole", "king");
    expect([await tagsOf(33534), await relay.manage("listroles")]).toEqual([[], []]);
    expect((await tagsOf(13534))[0]).toContainEqual(["member", pubkey]);
  });

  test("reports fill the queue until their event is allowed or banned", async () => {
    const relay = await engine.createRelay();
    const [author, reporter] = [await relay.addMember(), await relay.addMember()];
    const report = (created_at, ...tags) =>
      reporter.socket.post(
        reporter.sign({
          kind: 1984,
          created_at,
          content: "",
          tags: [...tags, ["p", author.pubkey]],
        }),
      );
    const spam = await author.socket.post(author.sign());
    const letter = await author.socket.post(
      author.sign({ kind: 4, tags: [["p", reporter.pubkey]] }),
    );
    await report(3, ["e", spam.id, "spam"]);
    await report(2, ["e", letter.id, "illegal"]);
    const personal = await report(1);
    expect(await relay.manage("listeventsneedingmoderation")).toMatchObject([
      { id: spam.id, reason: "spam", event: spam, reports: [{ reporter: reporter.pubkey }] },
      { id: letter.id, event: null },
      { id: personal.id, event: null, pubkey: author.pubkey },
    ]);
    await relay.manage("banevent", spam.id, "spam");
    for (const { id } of [letter, personal]) await relay.manage("allowevent", id);
    expect(await relay.manage("listeventsneedingmoderation")).toEqual([]);
    expect(await relay.manage("listbannedevents")).toEqual([{ id: spam.id, reason: "spam" }]);
    expect((await author.socket.publish(spam)).message).toMatch(/^blocked:/);
    expect(await author.socket.query({ kinds: [1, 4] })).toEqual([letter]);
    await relay.manage("allowevent", spam.id);
    await author.socket.post(spam);
  });

  test("a kind can be refused and taken again, or be the only one taken", async () => {
    const relay = await engine.createRelay();
    const member = await relay.addMember();
    const takenAfter = async (method, changed) => {
      await relay.manage(method, changed);
      const answers = await Promise.all(
        [1, 5, 7, 9].map((kind) => member.socket.publish(member.sign({ kind }))),
      );
      return [1, 5, 7, 9].filter((_, n) => answers[n].ok);
    };
    expect(await takenAfter("disallowkind", 7)).toEqual([1, 5, 9]);
    expect(await takenAfter("allowkind", 7)).toEqual([1, 5, 7, 9]);
    expect(await takenAfter("allowkind", 9)).toEqual([5, 7, 9]);
    expect(await relay.manage("listallowedkinds")).toEqual([7, 9]);
  });

  test("blocking an address drops and refuses it on that relay alone", async () => {
    const [relay, other] = [await engine.createRelay(), await engine.createRelay()];
    const from = ({ host }) =>
      engine.connect(host, { headers: { "x-forwarded-for": "2001:db8::7" } });
    const socket = await from(relay);
    await relay.manage("blockip", "2001:DB8:0::7", "flood");
    expect((await socket.closed).code).toBe(1008);
    await expect(from(relay)).rejects.toThrow(/403/);
    await Promise.all([from(other), relay.connect()]);
    expect(await relay.manage("listblockedips")).toEqual([{ ip: "2001:db8::7", reason: "flood" }]);
    await relay.manage("unblockip", "2001:db8::7");
    await from(relay);
  });

  test("the name, description and icon show in NIP-11, and members' profiles are listed", async () => {
    const relay = await engine.createRelay();
    const info = { name: "N", description: "D", icon: "https://a.test/i.png" };
    for (const [field, text] of Object.entries(info))
      await relay.manage(`changerelay${field}`, text);
    expect(await relay.information()).toMatchObject(info);
    const member = await relay.addMember();
    const profile = await member.socket.post(member.sign({ kind: 0 }));
    expect(await relay.manage("listprofiles", [member.pubkey, relay.owner.pubkey])).toEqual([
      profile,
    ]);
  });

  test("groups made and edited here are the groups that clients see", async () => {
    const relay = await engine.createRelay();
    const { socket, pubkey } = await relay.addMember();
    const { id } = await relay.manage("creategroup", null, {
      name: "Books",
      about: "Read",
      hidden: true,
    });
    expect(await socket.query({ kinds: [39000] })).toEqual([]);
    await relay.manage("addgroupmember", id, pubkey, ["admin"]);
    const edited = await relay.manage("editgroup", id, { name: "Films", closed: true });
    expect(edited).toMatchObject({
      name: "Films",
      about: "Read",
      hidden: true,
      closed: true,
      admins: [relay.owner.pubkey, pubkey],
    });
    expect((await socket.query({ kinds: [39000] }))[0].tags).toContainEqual(["name", "Films"]);
    await relay.manage("removegroupmember", id, pubkey);
    expect(await relay.manage("listgroups")).toMatchObject([{ id, members: [relay.owner.pubkey] }]);
    await relay.manage("deletegroup", id);
    await expect(relay.manage("editgroup", id, {})).rejects.toThrow(/no such group/);
  });
});
