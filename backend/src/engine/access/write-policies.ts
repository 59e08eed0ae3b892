import type { NostrEvent } from "nostr-tools/core";
import { Metadata } from "nostr-tools/kinds";
import { isRecord } from "../../nostr/event.ts";
import { foreignJson } from "../../nostr/relay-client/foreign-text.ts";
import { isCandidate } from "../admission/admission.ts";
import { expiryOf } from "../events/facts.ts";
import { isGroupCommand, isRelayState, KIND } from "../events/kinds.ts";
import { hasTag, tagValues } from "../events/tags.ts";
import { isWithdrawal } from "../groups/group.ts";
import { groupRules, timelineReferences } from "../groups/group-policies.ts";
import { LIMITS } from "../limits.ts";
import { isBanned, isMember } from "../members/roster.ts";
import { withJoinPage } from "../members/ways-in.ts";
import type { Relay } from "../relays/relay.ts";
import type { RelayState } from "../relays/state.ts";

export interface Write {
  event: NostrEvent;
  relay: Relay;
  state: RelayState;
  /** The keys that the connection has authenticated as. */
  keys: string[];
  now: number;
  /** Whether a URL in a tag means this relay. */
  namesRelay(url: string): boolean;
}

/** Gives a refusal with its NIP-01 prefix, or nothing to let the next policy speak. */
export type WritePolicy = (write: Write) => string | undefined | Promise<string | undefined>;

/** NIP-43: "now, plus or minus a few minutes". */
const REQUEST_WINDOW_SECONDS = 10 * 60;

export function isMembershipRequest(kind: number): boolean {
  return kind === KIND.joinRelay || kind === KIND.leaveRelay;
}

/** The limits that hold for imported events too. */
export function withinLimits({ event, now }: Pick<Write, "event" | "now">) {
  if (event.tags.length > LIMITS.tagsPerEvent) {
    return `invalid: an event has at most ${LIMITS.tagsPerEvent} tags`;
  }
  if (event.created_at > now + LIMITS.futureSeconds) {
    return `invalid: created_at is more than ${LIMITS.futureSeconds / 60} minutes ahead`;
  }
  return (expiryOf(event) ?? Infinity) <= now ? "invalid: this event has expired" : undefined;
}

export function notBanned({ event, state }: Pick<Write, "event" | "state">) {
  if (state.records.bannedEvents.has(event.id)) return "blocked: this event is banned here";
  // NIP-62 holds "regardless of the user's status".
  if (event.kind === KIND.vanish || !isBanned(state, event.pubkey)) return undefined;
  return "restricted: you are banned from this relay";
}

export function isVanishFromHere({ event, namesRelay }: Pick<Write, "event" | "namesRelay">) {
  return tagValues(event, "relay").some((url) => url === "ALL_RELAYS" || namesRelay(url));
}

function wellAddressed(write: Write) {
  const { kind, created_at } = write.event;
  if (kind === KIND.auth) return "invalid: send this event in an AUTH message";
  if (isRelayState(kind)) return `restricted: only the relay itself publishes kind ${kind}`;
  if (kind === KIND.vanish && !isVanishFromHere(write)) {
    return "invalid: this request to vanish does not name this relay";
  }
  if (isMembershipRequest(kind) && Math.abs(created_at - write.now) > REQUEST_WINDOW_SECONDS) {
    return "invalid: a request to join or leave must be dated now";
  }
  return undefined;
}

function fromItsAuthor({ event, keys }: Write, reason: string) {
  if (keys.includes(event.pubkey)) return undefined;
  return `${keys.length === 0 ? "auth-required" : "restricted"}: ${reason}`;
}

/** What anyone may bring: mail and zap receipts for a member, and a request to vanish. */
function isOpenToStrangers({ event, state }: Write): boolean {
  if (event.kind !== KIND.giftWrap && event.kind !== KIND.zapReceipt) {
    return event.kind === KIND.vanish;
  }
  return tagValues(event, "p").some((pubkey) => isMember(state, pubkey));
}

/** Whether an admitted event counts against the share of storage that strangers have. */
export function isFromStranger({ state, keys }: Write): boolean {
  return !state.config.policy.public_write && !keys.some((key) => isMember(state, key));
}

function membersOnly(write: Write) {
  const { event, state, keys } = write;
  // welshman never sends a join again after AUTH, so `auth-required:` would leave it waiting.
  if (event.kind === KIND.joinRelay && keys.length === 0) return undefined;
  // Without AUTH, a request to leave another relay could be replayed here.
  if (isMembershipRequest(event.kind)) return fromItsAuthor(write, "authenticate as the author");
  if (keys.includes(event.pubkey) && isMember(state, event.pubkey)) return undefined;
  if (event.kind !== KIND.vanish && keys.some((key) => isBanned(state, key))) {
    return "restricted: you are banned from this relay";
  }
  if (state.config.policy.public_write || isOpenToStrangers(write)) return undefined;
  if (keys.length === 0) {
    return withJoinPage(state, "auth-required: only members may write to this relay");
  }
  return keys.some((key) => isMember(state, key))
    ? "restricted: members may publish only their own events"
    : withJoinPage(state, "restricted: you are not a member of this relay");
}

/** Whether a rule may yet make a member of the author, which only a signed event gets to ask. */
function seeksAdmission({ event: { kind, pubkey }, state, keys }: Write): boolean {
  if (!isCandidate(state, pubkey) || kind === KIND.leaveRelay || kind === KIND.vanish) return false;
  if (kind === KIND.joinRelay && keys.length === 0) return true;
  const needsNoAdmission =
    state.config.policy.public_write && kind !== Metadata && kind !== KIND.joinRelay;
  return keys.includes(pubkey) && !needsNoAdmission;
}

function membersAndCandidates(write: Write) {
  return seeksAdmission(write) ? undefined : membersOnly(write);
}

async function admitOrRefuse(write: Write) {
  const { relay, event } = write;
  const profile = event.kind === Metadata ? event : undefined;
  const noSeat = await relay.services.admission.consider(relay, event.pubkey, profile);
  write.state = relay.state;
  const refusal = notBanned(write) ?? membersOnly(write);
  return noSeat && (refusal || event.kind === KIND.joinRelay) ? noSeat.message : refusal;
}

function admissionByRule(write: Write) {
  return seeksAdmission(write) ? admitOrRefuse(write) : undefined;
}

function embedsProtectedEvent({ kind, content }: NostrEvent): boolean {
  if (kind !== KIND.repost && kind !== KIND.genericRepost) return false;
  const embedded = foreignJson(content);
  const tags = isRecord(embedded) && Array.isArray(embedded.tags) ? embedded.tags : [];
  return tags.some((tag) => Array.isArray(tag) && tag[0] === "-");
}

/** NIP-70. */
function protectedEvents(write: Write) {
  if (embedsProtectedEvent(write.event)) return "blocked: a repost may not embed a protected event";
  if (!hasTag(write.event, "-")) return undefined;
  return fromItsAuthor(write, "this event may only be published by its author");
}

/** NIP-86's lists of kinds never stop anyone from joining, leaving, deleting or moderating. */
function allowedKinds({ event: { kind }, state }: Write) {
  const { kinds } = state.records;
  if (kinds.size === 0 || isMembershipRequest(kind) || isGroupCommand(kind)) return undefined;
  if (isWithdrawal(kind)) return undefined;
  const rule = kinds.get(String(kind))?.rule;
  const isRefused = rule
    ? rule === "never"
    : kind !== KIND.report && [...kinds.values()].some((listed) => listed.rule === "only");
  return isRefused ? `blocked: this relay does not take kind ${kind}` : undefined;
}

const CHEAP_POLICIES = [
  withinLimits,
  notBanned,
  membersAndCandidates,
  wellAddressed,
  protectedEvents,
  allowedKinds,
];

/** The refusals that come before the signature is checked. */
export function cheapRefusal(write: Write): string | undefined {
  for (const policy of CHEAP_POLICIES) {
    const refusal = policy(write);
    if (refusal) return refusal;
  }
  return undefined;
}

/** These run after it, since a forger must neither set off look-ups nor learn about groups. */
export const SIGNED_POLICIES: WritePolicy[] = [admissionByRule, groupRules, timelineReferences];
