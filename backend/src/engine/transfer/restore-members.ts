import type { NostrEvent } from "nostr-tools/core";
import { isHex32 } from "../../nostr/event.ts";
import { KIND } from "../events/kinds.ts";
import { tagValues } from "../events/tags.ts";
import { memberRecord } from "../members/membership.ts";
import { freeSeats, isBanned, isMember } from "../members/roster.ts";
import type { Change } from "../relays/records.ts";
import type { Relay } from "../relays/relay.ts";

/**
 * Takes the members from a list that the relay's own key signed, as when it moves here from another
 * server. Only a relay that nobody has joined does so: an old file must not undo removals.
 */
export async function restoreMembers(relay: Relay, list: NostrEvent): Promise<void> {
  const now = relay.services.clock.seconds();
  const hasHistory = await relay.store.count([{ kinds: [KIND.memberRemoved] }], { now });
  await relay.change((state) => {
    if (hasHistory || state.records.members.size > 0) return {};
    const changes = [...new Set(tagValues(list, "member"))]
      .filter((key) => isHex32(key) && !isMember(state, key) && !isBanned(state, key))
      .slice(0, freeSeats(state))
      .map((key): Change => {
        const member = memberRecord(state, key, now);
        return { collection: "members", key, value: { ...member, grounds: ["added"] } };
      });
    return { changes };
  });
}
