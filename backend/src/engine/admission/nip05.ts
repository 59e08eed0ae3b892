import { z } from "zod";
import { isHex32 } from "../../nostr/event.ts";
import type { Dialler } from "../../nostr/outbound/dialler.ts";
import { OutboundError } from "../../nostr/outbound/outbound-error.ts";
import { foreignJson } from "../../nostr/relay-client/foreign-text.ts";

export interface Identifier {
  name: string;
  domain: string;
}

/** `pubkey` is null where the domain says that it has no such name. Silence says nothing. */
export type Resolution = { pubkey: string | null } | "unanswered";

const IDENTIFIER = /^(?:([a-z0-9._-]{1,64})@)?([^@\s]{1,260})$/;
/** Only a sandbox's dialler reaches these, and they have no certificates. */
const LOOPBACK = /^([\w-]+\.)?localhost(:\d+)?$/;
/** A static file holds all of a domain's names. NIP-05 forbids following redirects. */
const LIMITS = { timeoutMs: 4000, maxBytes: 1024 * 1024, maxRedirects: 0 };

const Profile = z.object({ nip05: z.string() });
const Names = z.object({ names: z.record(z.string(), z.unknown()) });

/** What a kind 0's content claims. A bare domain means its name `_`. */
export function claimedIdentifier(content: string): Identifier | undefined {
  const profile = Profile.safeParse(foreignJson(content)).data;
  const claim = profile?.nip05.trim().toLowerCase() ?? "";
  const [, name = "_", domain] = IDENTIFIER.exec(claim) ?? [];
  return domain ? { name, domain } : undefined;
}

export async function resolveIdentifier(
  dialler: Dialler,
  { name, domain }: Identifier,
): Promise<Resolution> {
  const scheme = LOOPBACK.test(domain) ? "http" : "https";
  const url = `${scheme}://${domain}/.well-known/nostr.json?name=${name}`;
  try {
    const { status, body } = await dialler.fetch(url, LIMITS);
    if (status === 404 || status === 410) return { pubkey: null };
    if (status !== 200) return "unanswered";
    const listed = Names.safeParse(foreignJson(body.toString())).data;
    if (!listed) return "unanswered";
    const pubkey = listed.names[name];
    return { pubkey: isHex32(pubkey) ? pubkey : null };
  } catch (error) {
    if (error instanceof OutboundError) return "unanswered";
    throw error;
  }
}
