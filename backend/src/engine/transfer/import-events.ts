import type { NostrEvent } from "nostr-tools/core";
import { parseEvent, tagValue } from "../../nostr/event.ts";
import { foreignJson } from "../../nostr/relay-client/foreign-text.ts";
import { isVanishFromHere, notBanned, withinLimits } from "../access/write-policies.ts";
import { erasureBy } from "../events/erasure.ts";
import { isEphemeral, isRelayState, KIND } from "../events/kinds.ts";
import { serialise } from "../events/serialise.ts";
import { LIMITS } from "../limits.ts";
import { isBanned } from "../members/roster.ts";
import { Refusal } from "../refusal.ts";
import { namesRelay } from "../relays/hosts.ts";
import type { Relay } from "../relays/relay.ts";
import { decodeStream, UnreadableFile } from "./decode-stream.ts";
import { GroupImport, type NumberedEvent } from "./group-import.ts";
import { ImportReport } from "./import-report.ts";
import { restoreMembers } from "./restore-members.ts";
import { type Entry, splitEntries } from "./split-entries.ts";

const BATCH = 256;
const APPLICATION_DATA = 30078;
const TOO_LARGE = `an event is at most ${LIMITS.messageBytes} bytes`;

const underWay = new WeakSet<Relay>();

/** A file may be larger than what is stored of it: it has layout, and perhaps duplicates. */
export function maxImportBytes({ state }: Relay): number {
  return 2 * (state.config.limits.storage_bytes ?? Infinity) + LIMITS.messageBytes;
}

/** Takes a bare event, `["EVENT", event]` and `["EVENT", subscription, event]`. */
function parseEntry({ text }: Entry): NostrEvent | string {
  if (text === undefined) return TOO_LARGE;
  const value = foreignJson(text);
  if (value === undefined) return "this is not JSON";
  return parseEvent(Array.isArray(value) && value[0] === "EVENT" ? value.at(-1) : value);
}

/** Membership, the age of group events and the lists of kinds do not bind an owner's import. */
async function checkEntry(relay: Relay, entry: Entry): Promise<NostrEvent | string> {
  const event = parseEntry(entry);
  if (typeof event === "string") return event;
  if (isEphemeral(event.kind)) return "ephemeral events are not stored";
  if (Buffer.byteLength(serialise(event)) > LIMITS.messageBytes) return TOO_LARGE;
  const { clock, signatures } = relay.services;
  if (isBanned(relay.state, event.pubkey) && event.kind !== KIND.vanish) {
    return "its author is banned";
  }
  const write = { event, state: relay.state, now: clock.seconds() };
  // A burst of changes dates a relay's lists ahead of the clock. They are read and never stored.
  const refusal = isRelayState(event.kind) ? undefined : (withinLimits(write) ?? notBanned(write));
  if (refusal) return refusal.replace(/^\w+: /, "");
  return (await signatures.verify(event)) ? event : "the id or the signature is wrong";
}

/** zooid keeps its bans, with their reasons, in events that it never serves. */
function isZooidRecord(event: NostrEvent): boolean {
  return event.kind === APPLICATION_DATA && Boolean(tagValue(event, "d")?.startsWith("zooid/"));
}

function storeEvent(relay: Relay, event: NostrEvent) {
  const { config } = relay.state;
  const isForElsewhere =
    event.kind === KIND.vanish &&
    !isVanishFromHere({ event, namesRelay: (url) => namesRelay(url, config, false) });
  const erasure = isForElsewhere ? undefined : erasureBy(event);
  const now = relay.services.clock.seconds();
  return relay.commit({ now, event, maxBytes: config.limits.storage_bytes, ...erasure }, "import");
}

class Import {
  readonly report = new ImportReport();
  readonly #groups: GroupImport;
  #ownMemberList: NostrEvent | undefined;
  #lists = 0;

  constructor(private readonly relay: Relay) {
    this.#groups = new GroupImport(relay, this.report);
  }

  async add(entries: Entry[]) {
    const { relay, report } = this;
    const checked = await Promise.all(
      entries.map(async (entry) => ({ line: entry.line, event: await checkEntry(relay, entry) })),
    );
    const ordinary: NumberedEvent[] = [];
    for (const { line, event } of checked) {
      if (typeof event === "string") report.reject(line, event);
      else if (isRelayState(event.kind) || isZooidRecord(event)) this.#noteList(event);
      else if (await this.#groups.admit({ line, event })) ordinary.push({ line, event });
    }
    const storing = ordinary.map(async ({ line, event }) =>
      report.record(line, await storeEvent(relay, event)),
    );
    await Promise.all(storing);
  }

  async finish() {
    const { report } = this;
    await this.#groups.rebuild();
    if (this.#ownMemberList) await restoreMembers(this.relay, this.#ownMemberList);
    // A relay signs its own lists, so those in the file are read and not stored.
    report[report.imported > 0 ? "imported" : "duplicates"] += this.#lists;
  }

  #noteList(event: NostrEvent) {
    this.#lists += 1;
    this.#groups.noteList(event);
    const isOwn = event.kind === KIND.memberList && event.pubkey === this.relay.state.self;
    if (isOwn && event.created_at >= (this.#ownMemberList?.created_at ?? 0)) {
      this.#ownMemberList = event;
    }
  }
}

/** Reads a file of events into the relay. A bad line is reported, and the rest go on. */
export async function importEvents(relay: Relay, file: AsyncIterable<Uint8Array>) {
  if (underWay.has(relay)) throw new Refusal("blocked", "this relay is already importing a file");
  underWay.add(relay);
  const work = new Import(relay);
  let lastLine = 0;
  try {
    for await (const entries of splitEntries(decodeStream(file, maxImportBytes(relay)))) {
      for (let at = 0; at < entries.length; at += BATCH) {
        await work.add(entries.slice(at, at + BATCH));
      }
      lastLine = entries.at(-1)?.line ?? lastLine;
    }
    await work.finish();
  } catch (error) {
    // Its groups stay sealed, since what was not read may be what makes them private.
    if (!(error instanceof UnreadableFile)) throw error;
    work.report.rejected += 1;
    work.report.errors.push({ line: lastLine + 1, error: error.message });
  } finally {
    underWay.delete(relay);
  }
  work.report.errors.sort((a, b) => a.line - b.line);
  return work.report;
}
