import { canSee } from "../../src/engine/access/read-rule.ts";
import { factsOf } from "../../src/engine/events/facts.ts";

const values = (event, name) => event.tags.filter((tag) => tag[0] === name).map((tag) => tag[1]);
const sizeOf = (event) => Buffer.byteLength(JSON.stringify(event));

function addressOf(event) {
  const { kind, pubkey } = event;
  if (kind === 0 || kind === 3 || (kind >= 10000 && kind < 20000)) return `${kind}:${pubkey}:`;
  if (kind >= 30000 && kind < 40000) return `${kind}:${pubkey}:${values(event, "d")[0] ?? ""}`;
  return undefined;
}

/** NIP-09 and NIP-62, as one question about a request and an event. */
function forbids(request, event) {
  const isOwn = request.pubkey === event.pubkey;
  const isEarlier = event.created_at <= request.created_at;
  const isMail = event.kind === 1059 && values(event, "p").includes(request.pubkey);
  if (event.kind === 62 || !(isOwn || isMail)) return false;
  if (request.kind === 62) return isEarlier;
  if (request.kind !== 5 || event.kind === 5) return false;
  if (values(request, "e").includes(event.id)) return true;
  return isEarlier && values(request, "a").includes(addressOf(event));
}

function matches({ event, seenAt }, selector) {
  const { ids, idPrefix, authors, kinds, exceptKinds, tags = {}, words, since, until } = selector;
  const time = selector.order === "seen_at" ? seenAt : event.created_at;
  const content = event.kind === 4 || event.kind === 1059 ? [] : event.content.split(" ");
  return (
    (!ids || ids.includes(event.id)) &&
    (!idPrefix || event.id.startsWith(idPrefix)) &&
    (!authors || authors.includes(event.pubkey)) &&
    (!kinds || kinds.includes(event.kind)) &&
    !exceptKinds?.includes(event.kind) &&
    Object.entries(tags).every(([name, any]) => values(event, name).some((v) => any.includes(v))) &&
    (!words || (words.length > 0 && words.every((word) => content.includes(word)))) &&
    !(time < since) &&
    !(time > until)
  );
}

/** One relay's events in an array, searched from end to end. */
export class NaiveStore {
  rows = [];
  /** Every deletion and vanish request that was ever accepted. */
  #requests = [];

  get usage() {
    const bytes = this.rows.reduce((sum, { event }) => sum + sizeOf(event), 0);
    return { events: this.rows.length, bytes };
  }

  add(event, seenAt, maxBytes = Infinity) {
    if (this.rows.some((row) => row.event.id === event.id)) return "duplicate";
    if (this.#requests.some((request) => forbids(request, event))) return "deleted";
    const address = addressOf(event);
    const kept = address && this.rows.find((row) => addressOf(row.event) === address)?.event;
    if (kept?.created_at > event.created_at) return "superseded";
    if (kept?.created_at === event.created_at && kept.id < event.id) return "superseded";
    const growth = sizeOf(event) - (kept ? sizeOf(kept) : 0);
    if (growth > 0 && this.usage.bytes + growth > maxBytes) return "full";

    // Gift wraps carry false dates, so those that are here go even if dated a little ahead.
    const isMail = (other) =>
      event.kind === 62 &&
      other.kind === 1059 &&
      values(other, "p").includes(event.pubkey) &&
      other.created_at <= event.created_at + 900;
    this.rows = this.rows.filter(
      (row) => row.event !== kept && !forbids(event, row.event) && !isMail(row.event),
    );
    this.rows.push({ event, seenAt });
    this.#requests.push(event);
    return "done";
  }

  find(selector, { view, now }) {
    const found = this.rows
      .filter((row) => matches(row, selector))
      .map((row) => row.event)
      .filter((event) => !(Number(values(event, "expiration")[0]) <= now))
      .filter((event) => !view || canSee(view, factsOf(event)));
    if (selector.order === "seen_at") return found.reverse();
    const direction = selector.order === "asc" ? 1 : -1;
    return found.sort(
      (a, b) => direction * (a.created_at - b.created_at) || (a.id < b.id ? -1 : 1),
    );
  }
}
