import { npubEncode, nsecEncode } from "nostr-tools/nip19";
import { expect, test } from "vitest";
import { newKey } from "../../../test/support/api-client.ts";
import { parseEnvFile } from "./env-file.ts";
import { isSandbox, readSettings } from "./read-settings.ts";

test("no settings, or blank ones, make a sandbox", () => {
  expect(isSandbox(readSettings({ PUBLIC_URL: " ", PORT: "" }, "platform"))).toBe(true);
});

test("lists are split and trimmed, and a bare relay gets wss://", () => {
  const { pubkey } = newKey();
  const settings = readSettings(
    {
      ADMINS: ` ${npubEncode(pubkey)} , ${pubkey.toUpperCase()},`,
      ROBOT_INDEXER_RELAYS: "a.example, ws://b.example:81",
      RELAY_DOMAIN: "https://Bücher.example/",
    },
    "platform",
  );
  expect(settings).toMatchObject({
    ADMINS: [pubkey, pubkey],
    ROBOT_INDEXER_RELAYS: ["wss://a.example", "ws://b.example:81"],
    RELAY_DOMAIN: "xn--bcher-kva.example",
  });
});

test("every problem is reported at once, by name and without its value", () => {
  const nsec = nsecEncode(newKey().secretKey);
  const given = {
    PORT: "eighty",
    ADMINS: nsec,
    STRIPE_SECRET_KEY: "pk_live_oops",
    LIVEKIT_URL: "wss://calls.example",
    RATE_LIMITS: "sometimes",
    NWC_URL: "https://oops",
    ROBOT_SECRET: "oops",
  };
  const read = () => readSettings(given, "platform");
  for (const name of [
    "PORT",
    "ADMINS",
    "STRIPE_SECRET_KEY",
    "RATE_LIMITS",
    "PUBLIC_URL",
    "ENCRYPTION_SECRET",
    "STRIPE_PRICE_BASIC",
    "LIVEKIT_API_KEY",
    "NWC_URL",
    "ROBOT_SECRET",
  ]) {
    expect(read).toThrow(new RegExp(`^  ${name}\\b`, "m"));
  }
  expect(read).not.toThrow(new RegExp(`${nsec}|oops`));
});

const file = 'PLATFORM_NAME="Café #1"\nPORT=80\n';

test.for([
  ["a byte-order mark", Buffer.from(`\ufeff${file}`)],
  ["CRLF", Buffer.from(file.replaceAll("\n", "\r\n"))],
  ["UTF-16", Buffer.from(`\ufeff${file}`, "utf16le")],
  ["big-endian UTF-16 with no mark", Buffer.from(file, "utf16le").swap16()],
  [
    "export, comments and no last newline",
    Buffer.from("# Ours\n\nexport PLATFORM_NAME='Café #1'\n PORT = 80 # web"),
  ],
])("a .env with %s reads like a clean one", ([, bytes]) => {
  expect(parseEnvFile(bytes)).toEqual({ PLATFORM_NAME: "Café #1", PORT: "80" });
});

test.for([
  [Buffer.from(file, "latin1"), "save it as UTF-8"],
  [Buffer.from("PORT=80\nHOST 0.0.0.0"), "line 2 is not of the form"],
  [Buffer.from('A="open\nB=2'), "line 1 opens a quote"],
  [Buffer.from("A=“curly”"), "curly quotes"],
  [Buffer.from("ENCRYPTION_SECRET=abc#def"), "put the value in quotes"],
])("a .env that would be misread names the cause (%#)", ([bytes, cause]) => {
  expect(() => parseEnvFile(bytes)).toThrow(cause);
});
