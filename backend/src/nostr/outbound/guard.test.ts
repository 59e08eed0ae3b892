import { expect, test } from "vitest";
import { addressScope } from "./address-scope.ts";
import { refusal } from "./guard.ts";

// These rules are pure functions of text: nothing here resolves or dials anything.
const PUBLIC = "93.184.215.14";
const site = new URL("https://club.example/");

test.each([
  ...["0.0.0.0", "10.1.2.3", "172.31.0.1", "192.168.1.1", "169.254.1.1", "100.64.0.1"],
  ...["192.0.0.1", "198.18.0.1", "224.0.0.1", "240.0.0.1", "255.255.255.255", "not-an-address"],
  ...["::", "fe80::1", "fe80::1%eth0", "fc00::1", "fec0::1", "ff02::1", "::ffff:10.0.0.1"],
  ...["::a00:1", "64:ff9b::a00:1", "2002:a00:1::", "2001::1", "2001:db8::1"],
])("%s is private, so only an operator may name it", (address) => {
  expect(addressScope(address)).toBe("private");
  expect(refusal(site, [address], {})).toMatch(/not a public address/);
  expect(refusal(site, [address], { allowPrivate: true })).toBeUndefined();
});

test.each(["127.0.0.1", "127.9.9.9", "::1", "::ffff:127.0.0.1"])("%s is loopback", (address) => {
  expect(addressScope(address)).toBe("loopback");
});

test("a name passes only if every one of its addresses is public", () => {
  expect(refusal(site, [PUBLIC, "2606:2800:21f::1"], {})).toBeUndefined();
  expect(refusal(site, [PUBLIC, "127.0.0.1"], {})).toMatch(/not a public address/);
});

test("a relay on the internet needs TLS, whoever names it", () => {
  const plain = new URL("ws://relay.example/");
  expect(refusal(plain, [PUBLIC], {})).toMatch(/wss:/);
  expect(refusal(plain, [PUBLIC], { allowPrivate: true })).toMatch(/wss:/);
  expect(refusal(plain, ["10.1.2.3"], { allowPrivate: true })).toBeUndefined();
  expect(refusal(new URL("wss://relay.example/"), [PUBLIC], {})).toBeUndefined();
});

test("an allowed host is allowed on loopback only, and on its port if one is given", () => {
  const policy = { allowedHosts: ["club.example:443", "*.test"] };
  expect(refusal(site, ["127.0.0.1"], policy)).toBeUndefined();
  expect(refusal(new URL("ws://a.test:1/"), ["::1"], policy)).toBeUndefined();
  expect(refusal(site, ["10.1.2.3"], policy)).toBeDefined();
  expect(refusal(new URL("https://club.example:8443/"), ["127.0.0.1"], policy)).toBeDefined();
  expect(refusal(site, [PUBLIC], { ...policy, onlyAllowedHosts: true })).toBeDefined();
});
