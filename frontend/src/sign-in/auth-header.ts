import { ApiError, errorMessage } from "../api/api-error.ts";
import { nowInSeconds } from "../format/date.ts";
import { session } from "./session.ts";
import type { Signer } from "./signers/signer.ts";
import { stored } from "./stored.ts";

const HTTP_AUTH_KIND = 27235;
const REUSE_SECONDS = 600;

export interface SignedHeader {
  pubkey: string;
  created_at: number;
  value: string;
}

/** Stored, so that a reload or a second tab does not prompt the signer again. */
export const storedHeader = stored<SignedHeader>("auth");
let signing: { pubkey: string; header: Promise<string> } | undefined;

/** NIP-98, for the API as a whole and not for one request. */
export async function signHeader(signer: Signer): Promise<SignedHeader> {
  const tags = [
    ["u", location.origin],
    ["method", "GET"],
  ];
  const event = await signer.signEvent({
    kind: HTTP_AUTH_KIND,
    created_at: nowInSeconds(),
    tags,
    content: "",
  });
  const value = `Nostr ${btoa(JSON.stringify(event))}`;
  return { pubkey: event.pubkey, created_at: event.created_at, value };
}

async function renewHeader(pubkey: string): Promise<string> {
  const finish = () => {
    if (signing?.pubkey === pubkey) signing = undefined;
  };
  try {
    const { withSigner } = await import("./current-signer.ts");
    const header = await withSigner(signHeader);
    if (header.pubkey !== pubkey) {
      throw new Error("Your signer now uses another key. Switch back, or sign out and in again.");
    }
    if (session()?.pubkey === pubkey) storedHeader.write(header);
    finish();
    return header.value;
  } catch (error) {
    // A refusal stands until the user does something, or each poll would prompt them again.
    addEventListener("click", finish, { capture: true, once: true });
    throw new ApiError(errorMessage(error), "signer");
  }
}

/** The Authorization header. Requests that start together share one signature. */
export async function authHeader(): Promise<string> {
  const pubkey = session()?.pubkey;
  if (!pubkey) throw new ApiError("Sign in to continue.", "unauthorized", 401);
  const header = storedHeader.read();
  if (header?.pubkey === pubkey && Math.abs(nowInSeconds() - header.created_at) < REUSE_SECONDS) {
    return header.value;
  }
  if (signing?.pubkey !== pubkey) signing = { pubkey, header: renewHeader(pubkey) };
  return signing.header;
}

export function forgetAuthHeader(refused: string): void {
  if (storedHeader.read()?.value === refused) storedHeader.write(undefined);
}
