import type { NostrEvent } from "nostr-tools/core";
import { z } from "zod";
import { isHex32, tagValue } from "../../nostr/event.ts";
import { viewOf } from "../access/read-rule.ts";
import { isRelayState, KIND } from "../events/kinds.ts";
import { tagValues } from "../events/tags.ts";
import { Refusal } from "../refusal.ts";
import type { Selector } from "../store/store.ts";
import { findSome } from "./find-some.ts";
import {
  block,
  type Call,
  changing,
  hexParam,
  listing,
  type Method,
  parseParams,
  textParam,
} from "./method.ts";

const QUEUE_LENGTH = 500;

const idAndReason = z.tuple([hexParam, textParam]);

/** A report about a person alone stands in the queue under its own id. */
function subjectOf(report: NostrEvent): string {
  const id = tagValue(report, "e");
  return isHex32(id) ? id : report.id;
}

/** NIP-56 puts the type third in the tag that names what is reported. */
function describeReport(report: NostrEvent) {
  const typed = ["x", "e", "p"].map((name) => report.tags.find((tag) => tag[0] === name)?.[2]);
  const { id, pubkey: reporter, content, created_at } = report;
  const blobs = tagValues(report, "x").filter(isHex32);
  return { id, reporter, type: typed.find(Boolean) ?? "other", content, created_at, blobs };
}

async function listQueue({ relay }: Call) {
  const { store, state, services } = relay;
  // The relay's own view: every group, and nobody's private messages.
  const reading = { view: viewOf(state, [state.self]), now: services.clock.seconds() };
  const bySubject = new Map<string, NostrEvent[]>();
  for (const report of await findSome(store, { kinds: [KIND.report] }, QUEUE_LENGTH, reading)) {
    const subject = subjectOf(report);
    if (state.records.bannedEvents.has(subject)) continue;
    bySubject.set(subject, [...(bySubject.get(subject) ?? []), report]);
  }
  const reported = await findSome(store, { ids: [...bySubject.keys()] }, QUEUE_LENGTH, reading);
  return [...bySubject].map(([id, filed]) => {
    const isAboutEvent = filed.every((report) => report.id !== id);
    const event = (isAboutEvent && reported.find((candidate) => candidate.id === id)) || null;
    const reports = filed.map(describeReport);
    const reasons = reports.map(({ type, content }) => (content ? `${type}: ${content}` : type));
    const named = filed.map((report) => tagValue(report, "p")).find(isHex32);
    const reason = [...new Set(reasons)].join("; ");
    return { id, reason, pubkey: event?.pubkey ?? named ?? null, event, reports };
  });
}

/** The queue is the stored reports, so a decision erases those that it settles. */
function reportsAbout(id: string): Selector[] {
  return [
    { kinds: [KIND.report], tags: { e: [id] } },
    { kinds: [KIND.report], ids: [id] },
  ];
}

const banEvent = changing(idAndReason, ([id, reason], { state }) => ({
  changes: [block(state, "bannedEvents", id, reason)],
  erase: [{ ids: [id] }, ...reportsAbout(id)],
}));

export const reportMethods: Record<string, Method> = {
  listeventsneedingmoderation: listQueue,
  allowevent: changing(idAndReason, ([id]) => ({
    changes: [{ collection: "bannedEvents", key: id, value: null }],
    erase: reportsAbout(id),
  })),
  async banevent(call, params) {
    const { store, services } = call.relay;
    const [id] = parseParams(idAndReason, params);
    const [event] = await findSome(store, { ids: [id] }, 1, { now: services.clock.seconds() });
    if (event && isRelayState(event.kind)) {
      throw new Refusal(
        "invalid",
        "that event mirrors the relay's state; change the state instead",
      );
    }
    return banEvent(call, params);
  },
  async deleteblob({ relay }, params) {
    const [hash] = parseParams(z.tuple([hexParam]), params);
    await relay.services.removeBlob(relay, hash);
    return true;
  },
  listbannedevents: listing(({ records }) =>
    [...records.bannedEvents].map(([id, { reason }]) => ({ id, reason })),
  ),
};
