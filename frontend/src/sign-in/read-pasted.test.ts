import { generateSecretKey, getPublicKey, nip19 } from "nostr-tools";
import { encrypt } from "nostr-tools/nip49";
import { bytesToHex } from "nostr-tools/utils";
import { expect, test } from "vitest";
import { readPasted } from "./read-pasted.ts";

const secret = generateSecretKey();
const pubkey = getPublicKey(secret);
const nsec = nip19.nsecEncode(secret);
const ncryptsec = encrypt(secret, "password", 4);

test.each([
  ["an nsec", nsec],
  ["an nsec in capitals", nsec.toUpperCase()],
  ["an nsec with nostr:, quotes and spaces", ` "nostr:${nsec}"\n`],
  ["an nsec broken over two lines", `${nsec.slice(0, 30)}\r\n${nsec.slice(30)}`],
  ["hex", bytesToHex(secret)],
  ["hex in capitals", bytesToHex(secret).toUpperCase()],
])("%s is read as a secret key", (_, text) => {
  expect(readPasted(text)).toEqual({ type: "key", secret });
});

test.each([ncryptsec, ncryptsec.toUpperCase(), `My backup\r\n\r\n${ncryptsec}\r\nkeep it safe`])(
  "an encrypted key is found, alone or inside a file (%#)",
  (text) => {
    expect(readPasted(text)).toEqual({ type: "encrypted-key", ncryptsec });
  },
);

test("a bunker link keeps every relay, and a secret with a plus sign", () => {
  const link = `bunker://${pubkey.toUpperCase()}/?relay=wss://a.test&relay=wss%3A%2F%2Fb.test&secret=A+b=`;
  expect(readPasted(link)).toEqual({
    type: "bunker",
    link: { pubkey, relays: ["wss://a.test", "wss://b.test"], secret: "A+b=" },
  });
});

test.each([
  ["", "Paste a secret key"],
  [nip19.npubEncode(pubkey), "public key"],
  [nsec.slice(0, -1), "incomplete or mistyped"],
  [ncryptsec.slice(0, -1), "encrypted key is incomplete"],
  [`bunker://${pubkey}`, "names no relay"],
  [`bunker://${pubkey}?relay=https://a.test`, "names no relay"],
  ["bunker://abc?relay=wss://a.test", "link is incomplete"],
  [`nostrconnect://${pubkey}?relay=wss://a.test`, "goes into your signer app"],
  [`nostr+walletconnect://${pubkey}?secret=${bytesToHex(secret)}`, "connects a wallet"],
  ["hunter2", "not a secret key"],
])("a mistake is named and not repeated (%#)", (text, sentence) => {
  const read = readPasted(text);
  expect(read).toEqual({ type: "problem", message: expect.stringContaining(sentence) });
  expect(JSON.stringify(read)).not.toMatch(/[a-z0-9]{20}|hunter2/);
});
