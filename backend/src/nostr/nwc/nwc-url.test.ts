import { inspect } from "node:util";
import fc from "fast-check";
import { npubEncode, nsecEncode } from "nostr-tools/nip19";
import { generateSecretKey, getPublicKey } from "nostr-tools/pure";
import { bytesToHex } from "nostr-tools/utils";
import { expect, test } from "vitest";
import { parseNwcUrl } from "./nwc-url.ts";

const key = generateSecretKey();
const secret = bytesToHex(key);
const wallet = getPublicKey(generateSecretKey());
const query = `relay=wss%3A%2F%2Fa.example%2Fv1&secret=${secret}`;
const url = `nostr+walletconnect://${wallet}?${query}`;

test.each([
  ["the NIP's form", url],
  ["no slashes", `nostr+walletconnect:${wallet}?${query}`],
  ["no plus", `nostrwalletconnect://${wallet}?${query}`],
  ["neither", `nostrwalletconnect:${wallet}?${query}`],
  ["a slash before the query", `nostr+walletconnect://${wallet}/?${query}`],
  ["an empty lud16", `${url}&lud16=`],
  ["capitals", `NOSTR+WALLETCONNECT://${wallet.toUpperCase()}?${query}`],
  ["spaces and a line break", ` ${url.slice(0, 80)}\r\n${url.slice(80)} `],
  ["an unencoded relay", url.replace(/relay=[^&]+/, "relay=wss://a.example/v1")],
  ["a relay without a scheme", url.replace(/relay=[^&]+/, "relay=a.example/v1")],
  ["bech32 keys", url.replace(wallet, npubEncode(wallet)).replace(secret, nsecEncode(key))],
])("a URL with %s is read", (_name, text) => {
  const connection = parseNwcUrl(text);
  expect(connection).toMatchObject({ walletPubkey: wallet, relays: ["wss://a.example/v1"] });
  expect(connection.secretKey()).toEqual(key);
});

test("every relay is kept once, and printing a connection shows no secret", () => {
  const connection = parseNwcUrl(`${url}&relay=wss://b.example&relay=wss://B.example/`);
  expect(connection.relays).toEqual(["wss://a.example/v1", "wss://b.example/"]);
  expect(Object.keys(JSON.parse(JSON.stringify(connection)))).toEqual(["walletPubkey", "relays"]);
  expect(inspect(connection)).not.toMatch(new RegExp(`Uint8Array|${secret}`));
});

test.each([
  [/starts with/, secret],
  [/wallet key/, url.replace(wallet, "f".repeat(64))],
  [/wallet key/, url.replace(wallet, nsecEncode(key))],
  [/relay/, url.replace("wss", "https")],
  [/secret/, url.slice(0, -1)],
  [/secret/, url.replace(secret, "0".repeat(64))],
  [/too long/, url.repeat(100)],
])("a bad URL is refused with %s", (message, text) => {
  expect(parseNwcUrl(text)).toMatch(message);
});

test("no damage to a URL makes it throw or quote the secret", () => {
  const damage = fc.tuple(fc.nat(url.length), fc.nat(8), fc.string({ unit: "binary" }));
  const property = fc.property(damage, ([at, cut, inserted]) => {
    const result = parseNwcUrl(url.slice(0, at) + inserted + url.slice(at + cut));
    if (typeof result === "string") expect(result).not.toContain(secret.slice(0, 8));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
