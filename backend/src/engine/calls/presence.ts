import type { WebhookEvent } from "livekit-server-sdk";
import { isHex32 } from "../../nostr/event.ts";
import { KIND } from "../events/kinds.ts";
import { findGroup } from "../groups/group.ts";
import { LIMITS } from "../limits.ts";
import type { Rule } from "../relays/plan.ts";
import type { Call } from "../relays/records.ts";
import { publishLists } from "../relays/signed-state.ts";

const ENDINGS_KEPT = 100;
const LEAVING = ["participant_left", "participant_connection_aborted"];

function withEnded({ ended }: Call, sid: string): string[] {
  return [...ended, sid].filter(Boolean).slice(-ENDINGS_KEPT);
}

/** Webhooks are retried and may cross, so a session or a room that has ended stays ended. */
function afterWebhook(call: Call, { event, room, participant }: WebhookEvent): Call {
  const roomSid = room?.sid ?? "";
  if (call.ended.includes(roomSid)) return call;
  if (event === "room_finished") {
    const sessions = call.sessions.filter((session) => session.room !== roomSid);
    return { sessions, ended: withEnded(call, roomSid) };
  }
  const pubkey = participant?.identity.slice(0, 64);
  if (!participant || !isHex32(pubkey) || call.ended.includes(participant.sid)) return call;
  const id = participant.sid || participant.identity;
  const others = call.sessions.filter((session) => session.id !== id);
  if (LEAVING.includes(event)) return { sessions: others, ended: withEnded(call, participant.sid) };
  if (event !== "participant_joined") return call;
  // A new room of the same name shows that the old one is over, even if we were never told.
  const sessions = [
    ...others.filter(({ room }) => room === roomSid),
    { id, room: roomSid, pubkey },
  ];
  return { ...call, sessions: sessions.slice(-LIMITS.listedKeys) };
}

/** Records who is in a group's call, and signs the kind 39004 that says so. */
export function notePresence(groupId: string, webhook: WebhookEvent): Rule {
  return (state, now) => {
    if (findGroup(state, groupId)?.status !== "open") return {};
    const before = state.records.calls.get(groupId) ?? { sessions: [], ended: [] };
    const call = afterWebhook(before, webhook);
    if (call === before) return {};
    const pubkeys = [...new Set(call.sessions.map(({ pubkey }) => pubkey))].sort();
    const tags = [["d", groupId], ...pubkeys.map((pubkey) => ["participant", pubkey])];
    const list = { kind: KIND.groupCallers, identifier: groupId, tags };
    const { templates, changes, erase } = publishLists(state, [list], now);
    changes.push({ collection: "calls", key: groupId, value: call });
    return { announce: templates, changes, erase };
  };
}
