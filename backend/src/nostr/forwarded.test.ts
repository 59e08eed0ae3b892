import { expect, test } from "vitest";
import { trustProxies } from "./forwarded.ts";

function originOf(remoteAddress, headers) {
  return trustProxies(["10.0.0.0/8", "::1"])({
    socket: { remoteAddress },
    headers: { host: "Inner:3334", ...headers },
  });
}

const proxied = {
  "x-forwarded-for": "203.0.113.9",
  "x-forwarded-proto": "https",
  "x-forwarded-host": "Club.example:3443",
};

test("a stranger's forwarding headers are ignored", () => {
  expect(originOf("198.51.100.1", { ...proxied, forwarded: "for=1.1.1.1" })).toEqual({
    address: "198.51.100.1",
    protocol: "http",
    host: "inner:3334",
  });
});

test.for(["10.1.2.3", "::ffff:10.1.2.3", "::1"])("the proxy at %s is believed", (proxy) => {
  expect(originOf(proxy, proxied)).toEqual({
    address: "203.0.113.9",
    protocol: "https",
    host: "club.example:3443",
  });
});

test("what a client put before its own address is not believed", () => {
  const headers = { "x-forwarded-for": "1.1.1.1, 203.0.113.9, 10.0.0.2", forwarded: "for=2.2.2.2" };
  expect(originOf("10.0.0.1", headers).address).toBe("203.0.113.9");
});

test("the Forwarded header is read, with quoted addresses and ports", () => {
  const forwarded =
    'for=1.1.1.1;host=evil, For="[2001:db8::7]:4711";proto=https;host="club.example"';
  expect(originOf("10.0.0.1", { forwarded })).toEqual({
    address: "2001:db8::7",
    protocol: "https",
    host: "club.example",
  });
});
