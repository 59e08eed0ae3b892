import type { NostrEvent } from "nostr-tools/core";
import { isFromStranger, isMembershipRequest, type Write } from "../access/write-policies.ts";
import { type Erasure, erasureBy } from "../events/erasure.ts";
import { isEphemeral, isGroupCommand, isGroupModeration, KIND } from "../events/kinds.ts";
import { serialise } from "../events/serialise.ts";
import { authoriseCommand } from "../groups/authorise-command.ts";
import { planCommand } from "../groups/commands.ts";
import { LIMITS } from "../limits.ts";
import { joinRelay, leaveRelay } from "../members/join-and-leave.ts";
import { isBanned } from "../members/roster.ts";
import { Refusal } from "../refusal.ts";
import type { Plan } from "../relays/plan.ts";
import type { Outcome } from "../relays/relay.ts";
import type { RelayState } from "../relays/state.ts";

export type Answer = [accepted: boolean, message: string];

/** Whether an event can change what the connection's later messages are allowed to do. */
export function changesState(kind: number): boolean {
  return isMembershipRequest(kind) || isGroupCommand(kind);
}

function maxBytesFor({ config }: RelayState, event: NostrEvent): number | undefined {
  const limit = config.limits.storage_bytes;
  if (limit === undefined) return undefined;
  const isModeration = event.kind === KIND.report || isGroupCommand(event.kind);
  return isModeration ? limit + LIMITS.reserveBytes : limit;
}

function answerFor(outcome: Outcome, write: Write): Answer {
  if (outcome === "done") return [true, ""];
  if (outcome === "duplicate") return [true, "duplicate: already have this event"];
  if (outcome === "superseded") return [true, "duplicate: already have a newer version"];
  if (outcome === "deleted") return [false, "blocked: this event was deleted"];
  const share = isFromStranger(write) ? " for events from non-members" : "";
  return [false, `blocked: this relay has reached its storage limit${share}`];
}

/** A ban may have come while the event waited for its turn. */
function unlessBanned<Planned extends Plan>(
  state: RelayState,
  author: string,
  plan: () => Planned,
) {
  if (isBanned(state, author)) throw new Refusal("restricted", "you are banned from this relay");
  return plan();
}

async function runGroupCommand(write: Write): Promise<Answer> {
  const { relay, event, keys, now } = write;
  const run = (stored: NostrEvent | undefined) =>
    relay.change((state) =>
      unlessBanned(state, event.pubkey, () => {
        authoriseCommand(state, event);
        const plan = planCommand(state, event);
        // Tombstones take room too, which only the size of their event accounts for.
        if (!stored) return { ...plan, tombstones: [] };
        return { ...plan, event: stored, maxBytes: maxBytesFor(state, event) };
      }),
    );
  const { outcome } = await run(event);
  // Joining, leaving and joining again within a second makes the very same event twice.
  const isFresh = keys.includes(event.pubkey) && now - event.created_at < 60;
  const isRepeat = outcome === "duplicate" && !isGroupModeration(event.kind) && isFresh;
  // Moderation goes on even when there is no room to keep its record.
  return answerFor(
    isRepeat || outcome === "full" ? (await run(undefined)).outcome : outcome,
    write,
  );
}

/** A full relay still obeys a request that erases something, and keeps one of an honest size. */
async function eraseWhenFull({ relay, event, now }: Write, erasure: Erasure): Promise<Outcome> {
  const erased = await relay.store.count(erasure.erase, { now });
  if (erased === 0) return "full";
  const isKept = event.kind === KIND.deletion && serialise(event).length <= 1024 + 100 * erased;
  const tombstones = isKept || event.kind === KIND.vanish ? erasure.tombstones : [];
  return relay.commit({ now, event: isKept ? event : undefined, ...erasure, tombstones });
}

async function storeEvent(write: Write): Promise<Answer> {
  const { relay, state, event, now } = write;
  const maxBytes = maxBytesFor(state, event);
  const maxGuestBytes = isFromStranger(write) ? (maxBytes ?? Infinity) / 10 : undefined;
  const erasure = erasureBy(event);
  const outcome = await relay.commit({ now, event, maxBytes, maxGuestBytes, ...erasure });
  return answerFor(
    outcome === "full" && erasure ? await eraseWhenFull(write, erasure) : outcome,
    write,
  );
}

async function answerRequest({ relay, event }: Write): Promise<Answer> {
  const rule = event.kind === KIND.joinRelay ? joinRelay : leaveRelay;
  const { plan } = await relay.change((state, now) =>
    unlessBanned(state, event.pubkey, () => rule(state, event, now)),
  );
  return [true, plan.reply];
}

/** Does what an authorised event asks for. */
export function acceptEvent(write: Write): Promise<Answer> {
  const { relay, event } = write;
  if (isMembershipRequest(event.kind)) return answerRequest(write);
  if (isGroupCommand(event.kind)) return runGroupCommand(write);
  if (isEphemeral(event.kind)) return relay.broadcast(event).then((): Answer => [true, ""]);
  return storeEvent(write);
}
