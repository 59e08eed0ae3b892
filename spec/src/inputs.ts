import { z } from "zod";
import { readPubkey } from "./read-pubkey.ts";
import { HOLDS_SECRET_KEY, holdsSecretKey } from "./secret-key.ts";

export const PubkeyInput = z
  .string()
  .transform((text, context) => {
    const read = readPubkey(text);
    if ("pubkey" in read) return read.pubkey;
    context.addIssue({ code: "custom", message: read.problem });
    return z.NEVER;
  })
  .describe("An npub, an nprofile or hex");

export const FlagInput = z.union(
  [z.boolean(), z.literal([0, 1]).transform(Boolean), z.string().trim().pipe(z.stringbool())],
  "must be true or false",
);

/** Optional text, where null and the empty string both clear it. */
export function textInput(maxLength: number) {
  return z
    .string("must be text")
    .trim()
    .max(maxLength, `must be at most ${maxLength} characters`)
    .nullable()
    .transform((text) => text ?? "");
}

export function withoutSecretKey<Text extends z.ZodType<string>>(text: Text): Text {
  return text.refine((given) => !holdsSecretKey(given), HOLDS_SECRET_KEY);
}
