import { z } from "zod";
import { isAddressOrRange } from "../../nostr/forwarded.ts";
import { parseNwcUrl } from "../../nostr/nwc/nwc-url.ts";
import { readSecretKey } from "../../nostr/signers/read-keys.ts";
import { readHost } from "../../platform/domains/read-domain.ts";

/** Text that `read` turns into a value; undefined, or a throw, breaks the `rule`. */
function reading<Value>(rule: string, read: (text: string) => Value | undefined) {
  return z.string().transform((text, context) => {
    try {
      const value = read(text);
      if (value !== undefined) return value;
    } catch {
      // A parser's own message may quote a secret.
    }
    context.addIssue({ code: "custom", message: rule });
    return z.NEVER;
  });
}

export function wholeNumber(min: number, max: number) {
  return reading(`must be a whole number from ${min} to ${max}`, (text) =>
    /^\d+$/.test(text) && Number(text) >= min && Number(text) <= max ? Number(text) : undefined,
  );
}

export function listOf<Item>(item: z.ZodType<Item, string>) {
  return z
    .string()
    .transform((text) =>
      text
        .split(",")
        .map((entry) => entry.trim())
        .filter(Boolean),
    )
    .pipe(z.array(item))
    .default([]);
}

export function oneOf<const Choice extends string>(choices: Choice[]) {
  return reading(`must be one of ${choices.join(", ")}`, (text) =>
    choices.find((choice) => choice === text.toLowerCase()),
  );
}

function urlWith(schemes: string[]) {
  return reading(
    `must be a URL that starts with ${schemes.map((scheme) => `${scheme}://`).join(" or ")}`,
    (text) =>
      schemes.includes(new URL(text).protocol.slice(0, -1)) ? text.replace(/\/+$/, "") : undefined,
  );
}

export const port = wholeNumber(0, 65535);
export const webUrl = urlWith(["https", "http"]);
export const serverUrl = urlWith(["wss", "ws", "https", "http"]);
export const postgresUrl = urlWith(["postgres", "postgresql"]);
export const onOrOff = z.stringbool("must be on or off");
export const addressOrRange = z
  .string()
  .refine(isAddressOrRange, "must be an IP address or a CIDR range");

export const origin = reading(
  "must be an address with no path, such as https://example.com",
  (text) => {
    const url = new URL(text);
    return /^https?:$/.test(url.protocol) && url.href === `${url.origin}/` ? url.origin : undefined;
  },
);

export const domain = reading("must be a domain name, such as relays.example.com", (text) =>
  readHost(text.replace(/^\*?\./, "")),
);

export const hostAndPort = reading("must be a host name, with or without a port", (text) =>
  /^[^/@\s]+$/.test(text) && URL.canParse(`http://${text}`) ? text.toLowerCase() : undefined,
);

export const relayUrl = reading(
  "must be a relay's address, such as wss://relay.example.com",
  (text) => {
    const address = text.includes("://") ? text : `wss://${text}`;
    return /^wss?:$/.test(new URL(address).protocol) ? address : undefined;
  },
);

export const secretKey = reading("must be a secret key: an nsec or 64 hex digits", readSecretKey);

export const nwcUrl = z.string().superRefine((text, context) => {
  const parsed = parseNwcUrl(text);
  if (typeof parsed === "string") context.addIssue(`is no wallet connection. ${parsed}`);
});

export const sqliteFile = reading(
  "must be a SQLite file, such as sqlite://data/platform.db",
  (text) => {
    const path = text.replace(/^(sqlite|file):(\/\/)?/, "").replace(/\?.*$/, "");
    return path && !path.includes("://") && path !== ":memory:" ? path : undefined;
  },
);
