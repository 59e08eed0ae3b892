import type { NostrEvent } from "nostr-tools/core";
import { Key, randomHex } from "./keys.ts";
import { Random, times } from "./random.ts";

const AUTHORS = 500;
const TOPICS = 20;
const VOCABULARY = 20_000;
/** Answers go to the latest of the notes that draw any, which are one in four. */
const OPEN_THREADS = 200;

export type Period = [from: number, to: number];

interface Thread {
  id: string;
  pubkey: string;
  topic: string;
}

/** People who write notes in topics, and answer them. Keys are new, so a peer has none of it. */
export class Community {
  readonly authors = times(AUTHORS, () => new Key());
  readonly topics = times(TOPICS, () => randomHex(4));
  readonly threads: Thread[] = [];
  readonly #random = new Random(1);

  /** The word of that rank, where rank 1 is in most notes and rank 10,000 in very few. */
  static word(rank: number): string {
    return (rank * 7919).toString(26).replace(/\d/g, (digit) => "qrstuvwxyz".charAt(+digit));
  }

  /** Half are notes. The rest have `e` and `p` tags: replies and reactions, in equal shares. */
  write(count: number, [from, to]: Period): NostrEvent[] {
    return times(count, (index) => {
      const createdAt = Math.floor(from + ((to - from) * index) / count);
      const isAnswer = index % 2 === 1;
      return isAnswer ? this.#answer(createdAt) : this.#note(createdAt, index % 8 === 0);
    });
  }

  /** Words follow Zipf's law, as those of a language do. */
  text(): string {
    const random = this.#random;
    const word = () => Community.word(Math.floor(VOCABULARY ** random.fraction()));
    return times(5 + random.below(31), word).join(" ");
  }

  #note(created_at: number, drawsAnswers: boolean): NostrEvent {
    const topic = this.#random.pick(this.topics);
    const fields = { created_at, tags: [["h", topic]], content: this.text() };
    const note = this.#random.pick(this.authors).sign(fields);
    if (drawsAnswers) this.threads.push({ id: note.id, pubkey: note.pubkey, topic });
    return note;
  }

  #answer(created_at: number): NostrEvent {
    const random = this.#random;
    const { id, pubkey, topic } = random.pick(this.threads.slice(-OPEN_THREADS));
    const tags = [
      ["h", topic],
      ["e", id],
      ["p", pubkey],
    ];
    const author = random.pick(this.authors);
    if (random.below(2) === 0) return author.sign({ created_at, tags, content: this.text() });
    // Without it, two reactions in one second could be the same event.
    tags.push(["nonce", String(random.below(2 ** 30))]);
    return author.sign({ kind: 7, created_at, tags, content: "+" });
  }
}
