import { verifyEvent } from "nostr-tools/pure";
import { describe, expect, test } from "vitest";
import { useEngine } from "../support/engine.ts";
import { newUser, nowSeconds } from "../support/engine-keys.ts";

const engine = useEngine();

async function join(relay, claim, user = newUser()) {
  const socket = await relay.connect(user);
  const tags = claim === undefined ? [] : [["claim", claim]];
  return { ...user, socket, ...(await socket.publish(user.sign({ kind: 28934, tags }))) };
}

async function claimOf(socket) {
  const [invite] = await socket.query({ kinds: [28935] });
  return invite?.tags.find(([name]) => name === "claim")[1];
}

describe("joining and leaving", () => {
  test("an invite admits a stranger, who is announced and listed, and can leave again", async () => {
    const relay = await engine.createRelay();
    const owner = await relay.connect(relay.owner);
    const watching = await owner.subscribe({ kinds: [8000, 8001, 13534, 28934, 28936] });
    const user = await join(relay, await claimOf(owner));
    expect(user.ok).toBe(true);
    await user.socket.post(user.sign());
    await user.socket.post(user.sign({ kind: 28936 }));
    expect((await user.socket.publish(user.sign())).message).toMatch(/^restricted:/);

    await owner.settle();
    const seen = owner.eventsOf(watching.id);
    expect(seen.map((event) => event.kind)).toEqual([13534, 13534, 8000, 13534, 8001]);
    expect(seen.every((event) => verifyEvent(event) && event.pubkey === relay.self.pubkey)).toBe(
      true,
    );
    const [first, joined, added, left, removed] = seen;
    expect(joined.tags).toContainEqual(["member", user.pubkey]);
    expect(left.tags).toEqual([["-"], ["member", relay.owner.pubkey]]);
    expect(first.created_at < joined.created_at && joined.created_at < left.created_at).toBe(true);
    expect(added.created_at).toBeLessThan(removed.created_at);
    expect(await owner.query({ kinds: [13534] })).toMatchObject([{ id: left.id }]);
  });

  test("a member who joins again gets OK true with duplicate, and uses up no invite", async () => {
    const relay = await engine.createRelay();
    const { code } = await relay.manage("createinvite", { max_uses: 1 });
    expect(await join(relay, code, relay.owner)).toMatchObject({
      ok: true,
      message: expect.stringMatching(/^duplicate:/),
    });
    expect((await join(relay, code)).ok).toBe(true);
  });

  test("a missing, wrong, expired, revoked or other relay's code is refused as an invite code", async () => {
    const [relay, other] = [await engine.createRelay(), await engine.createRelay()];
    const expiring = await relay.manage("createinvite", { expires_at: nowSeconds() + 100 });
    const revoked = await relay.manage("createinvite");
    await relay.manage("revokeinvite", revoked.code);
    const foreign = await other.manage("createinvite");
    engine.skew = 200;
    const answers = [];
    for (const claim of [undefined, "", "wrong", expiring.code, revoked.code, foreign.code]) {
      answers.push((await join(relay, claim)).message);
    }
    engine.skew = 0;
    for (const message of answers) expect(message).toMatch(/^restricted:.*invite code/);
    expect(await relay.manage("listinvites")).toEqual([expiring]);
  });

  test("leaving needs its author's AUTH, a request today's date, and a ban beats open joining", async () => {
    const relay = await engine.createRelay({ policy: { public_join: true } });
    const user = newUser();
    const guest = await relay.connect();
    expect((await guest.publish(user.sign({ kind: 28936 }))).message).toMatch(/^auth-required:/);
    const stale = user.sign({ kind: 28934, created_at: nowSeconds() - 3600 });
    expect((await (await relay.connect(user)).publish(stale)).message).toMatch(/^invalid:/);
    expect((await join(relay, undefined, user)).ok).toBe(true);
    await relay.manage("banpubkey", user.pubkey);
    expect((await join(relay, undefined, user)).message).toMatch(/banned/);
  });

  test("members get a code only while they may invite, and it is theirs alone", async () => {
    const relay = await engine.createRelay();
    const [member, other] = [await relay.addMember(), await relay.addMember()];
    expect(await claimOf(member.socket)).toBeUndefined();
    await relay.patch({ roles: { member: { can_invite: true } } });
    const code = await claimOf(member.socket);
    expect(await claimOf(member.socket)).toBe(code);
    expect(await claimOf(other.socket)).not.toBe(code);
    await relay.patch({ roles: { member: { can_invite: false } } });
    expect((await join(relay, code)).ok).toBe(false);
  });

  test("a key stays a member while any ground holds", async () => {
    const user = newUser();
    const relay = await engine.createRelay({ roles: { friend: { pubkeys: [user.pubkey] } } });
    const grounds = async () =>
      (await relay.manage("listmembers")).find((m) => m.pubkey === user.pubkey)?.grounds;
    await expect(relay.manage("unallowpubkey", user.pubkey)).rejects.toThrow(/config/);
    await relay.manage("allowpubkey", user.pubkey);
    expect(await grounds()).toEqual(["config", "added"]);
    await relay.patch({ roles: { friend: null } });
    expect(await grounds()).toEqual(["added"]);
  });
});

describe("races", () => {
  const admitted = async (relay, claim) => {
    const answers = await Promise.all(Array.from({ length: 8 }, () => join(relay, claim)));
    return answers.filter(({ ok }) => ok).length;
  };

  test("a single-use invite admits one", async () => {
    const relay = await engine.createRelay();
    expect(await admitted(relay, (await relay.manage("createinvite", { max_uses: 1 })).code)).toBe(
      1,
    );
  });

  test("the member limit holds for open joining, invites and managers alike", async () => {
    const relay = await engine.createRelay({
      policy: { public_join: true },
      limits: { members: 3 },
    });
    expect(await admitted(relay)).toBe(2);
    await relay.patch({ policy: { public_join: false } });
    const { code } = await relay.manage("createinvite");
    expect((await join(relay, code)).message).toMatch(/member limit/);
    expect((await relay.manage("listinvites"))[0].uses).toBe(0);
    const request = { method: "allowpubkey", params: [newUser().pubkey] };
    const { status, json } = await engine.control("POST", `/relay/${relay.id}/manage`, request);
    expect([status, json.code]).toEqual([400, "member-limit-exceeded"]);
  });
});
