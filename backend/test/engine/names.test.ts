import { queryProfile, useFetchImplementation } from "nostr-tools/nip05";
import { expect, test } from "vitest";
import { useEngine } from "../support/engine.ts";
import { newUser } from "../support/engine-keys.ts";

const engine = useEngine();

// Stands in for DNS and the TLS proxy.
useFetchImplementation(async (address) => {
  const { host, pathname, search } = new URL(address);
  const { status, text } = await engine.request(host, pathname + search);
  return new Response(text, { status });
});

test("nostr-tools resolves a name on the relay's host and on its own domain", async () => {
  const relay = await engine.createRelay({ aliases: ["club.example.com"] });
  const { pubkey } = await relay.addMember();
  await relay.manage("assignname", pubkey, " Ana ");
  await relay.manage("assignname", relay.owner.pubkey, "_");

  expect(await queryProfile(`ana@${relay.host}`)).toEqual({
    pubkey,
    relays: [`ws://${relay.host}`],
  });
  expect(await queryProfile("Ana@club.example.com")).toEqual({
    pubkey,
    relays: ["ws://club.example.com"],
  });
  expect(await queryProfile("club.example.com")).toMatchObject({ pubkey: relay.owner.pubkey });
  expect(await queryProfile(`ana@${(await engine.createRelay()).host}`)).toBeNull();
});

test("any web page may ask for a name, but nobody gets the list", async () => {
  const relay = await engine.createRelay();
  await relay.manage("assignname", relay.owner.pubkey, "ana");
  const { headers } = await relay.request("/.well-known/nostr.json?name=ana");
  expect(headers["access-control-allow-origin"]).toBe("*");
  for (const search of ["", "?name=", "?name=__proto__"]) {
    expect((await relay.request(`/.well-known/nostr.json${search}`)).json.names).toEqual({});
  }
});

test("a name is well formed, unique, and a member's", async () => {
  const relay = await engine.createRelay();
  const { pubkey } = await relay.addMember();
  await relay.manage("assignname", relay.owner.pubkey, "ana");
  for (const name of ["", "an a", "añа", "a@b", "a".repeat(65)]) {
    await expect(relay.manage("assignname", pubkey, name)).rejects.toThrow("a name is");
  }
  await expect(relay.manage("assignname", pubkey, "ANA")).rejects.toThrow("another member");
  await expect(relay.manage("assignname", newUser().pubkey, "bo")).rejects.toThrow("only a member");

  await relay.manage("assignname", relay.owner.pubkey, "anna");
  await relay.manage("assignname", pubkey, "ana");
  await relay.manage("unassignname", relay.owner.pubkey);
  expect(await relay.manage("listnames")).toEqual([{ name: "ana", pubkey }]);
});

test("a name goes when its member does, and is free for another", async () => {
  const staff = newUser();
  const relay = await engine.createRelay({ roles: { staff: { pubkeys: [staff.pubkey] } } });
  const [banned, leaver] = [await relay.addMember(), await relay.addMember()];
  for (const [name, { pubkey }] of Object.entries({ staff, banned, leaver })) {
    await relay.manage("assignname", pubkey, name);
  }
  await relay.patch({ roles: { staff: null } });
  await relay.manage("banpubkey", banned.pubkey);
  await leaver.socket.post(leaver.sign({ kind: 28936 }));
  await relay.manage("allowpubkey", banned.pubkey);

  expect(await relay.manage("listnames")).toEqual([]);
  expect(await queryProfile(`staff@${relay.host}`)).toBeNull();
  await relay.manage("assignname", relay.owner.pubkey, "staff");
  expect(await queryProfile(`staff@${relay.host}`)).toMatchObject({ pubkey: relay.owner.pubkey });
});
