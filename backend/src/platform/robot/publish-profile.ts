import { isDeepStrictEqual } from "node:util";
import type { EventTemplate, NostrEvent } from "nostr-tools/core";
import { DirectMessageRelaysList, Metadata, RelayList } from "nostr-tools/kinds";
import type { Logger } from "pino";
import type { Clock } from "../../nostr/clock.ts";
import { parseEvent } from "../../nostr/event.ts";
import type { Signer } from "../../nostr/signers/signer.ts";
import { readFact, writeFact } from "../db/facts.ts";
import type { Database } from "../db/open-database.ts";
import type { JobHandler } from "../jobs/job-runner.ts";
import type { RelayLists, RobotRelays } from "./robot-relays.ts";

export const PUBLISH_PROFILE = "publish-robot-profile";

export interface RobotProfile {
  name: string;
  about?: string;
  picture?: string;
}

interface Dependencies {
  db: Database;
  wallClock: Clock;
  log: Logger;
  signer: Signer;
  relays: RobotRelays;
  profile: RobotProfile;
}

type Draft = Omit<EventTemplate, "created_at">;

function drafts(profile: RobotProfile, { outbox, messaging }: RelayLists): Draft[] {
  return [
    // NIP-24: `bot` tells clients that no person writes these messages.
    { kind: Metadata, tags: [], content: JSON.stringify({ ...profile, bot: true }) },
    { kind: RelayList, tags: outbox.map((url) => ["r", url]), content: "" },
    { kind: DirectMessageRelaysList, tags: messaging.map((url) => ["relay", url]), content: "" },
  ].filter(({ tags, content }) => tags.length > 0 || content !== "");
}

/** The event signed last time if it still says the same, so that restarts make no new ones. */
async function signIfChanged({ db, signer, wallClock }: Dependencies, draft: Draft) {
  const fact = `robot_event_${draft.kind}`;
  const stored = parseEvent(JSON.parse(readFact(db, fact) ?? "null"));
  const last = typeof stored === "string" ? undefined : stored;
  const pubkey = await signer.pubkey();
  if (last && isDeepStrictEqual(last, { ...last, ...draft, pubkey })) return last;
  const created_at = Math.max(wallClock.seconds(), (last?.created_at ?? 0) + 1);
  const event = await signer.sign({ ...draft, created_at });
  writeFact(db, fact, JSON.stringify(event));
  return event;
}

async function publishProfile(dependencies: Dependencies): Promise<undefined> {
  const { relays, profile, log } = dependencies;
  const urls = await relays.permitted(relays.own);
  const events: NostrEvent[] = [];
  for (const draft of drafts(profile, relays.lists)) {
    events.push(await signIfChanged(dependencies, draft));
  }
  const homeless = new Set(events);
  const silences = new Set<string>();
  const sending = urls.map((url) =>
    relays.publish(url, events, (event, { status, message }) => {
      if (status === "accepted") homeless.delete(event);
      else if (status === "unanswered") silences.add(message);
      // Indexers and DM relays each take only some kinds.
      else log.info({ kind: event.kind, reason: message }, "a relay declined the robot's event");
    }),
  );
  await Promise.all(sending);
  if (silences.size > 0) throw new Error([...silences].join("; "));
  const kinds = [...homeless].map(({ kind }) => kind).join(", ");
  if (kinds) throw new Error(`no relay accepted the robot's kind ${kinds}`);
  return undefined;
}

export function publishProfileJob(dependencies: Dependencies): JobHandler {
  return {
    kind: PUBLISH_PROFILE,
    longestWaitSeconds: 3600,
    run: () => publishProfile(dependencies),
  };
}
