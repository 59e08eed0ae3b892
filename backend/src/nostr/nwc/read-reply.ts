import { isRecord } from "../event.ts";
import { foreignJson, foreignText } from "../relay-client/foreign-text.ts";
import { type Outcome, ok, unknown } from "./outcome.ts";

export type Result = Record<string, unknown>;

/** What a decrypted NIP-47 response to `method` says. */
export function readReply(plaintext: string | undefined, method: string): Outcome<Result> {
  const reply = foreignJson(plaintext ?? "");
  if (!isRecord(reply)) return unknown("The wallet's answer could not be read.");
  const { error, result, result_type } = reply;
  if (isRecord(error) && (error.code || error.message)) {
    const code = foreignText(error.code).slice(0, 40) || "OTHER";
    const said = foreignText(error.message);
    const message = said ? `The wallet said: ${said} (${code})` : `The wallet said: ${code}`;
    return { status: "refused", code, message };
  }
  if (!isRecord(result) || (result_type && result_type !== method)) {
    return unknown("The wallet's answer did not fit the request.");
  }
  return ok(result);
}
