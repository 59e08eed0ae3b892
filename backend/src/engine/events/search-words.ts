import type { NostrEvent } from "nostr-tools/core";
import { isPrivateMessage } from "./kinds.ts";

const SEARCHED_TAGS = new Set(["title", "subject", "summary", "name", "about", "description"]);
const MAX_WORD_LENGTH = 48;

const ASCII = /^\p{ASCII}*$/u;
const LATIN_ACCENTS = /[\u0300-\u036f]/g;
/** Normalising sorts a run of marks in quadratic time. UAX #15 allows a text 30 in a row. */
const EXCESS_MARKS = /([\p{M}\uff9e\uff9f]{30})[\p{M}\uff9e\uff9f]+/gu;
/** One character can unfold into eighteen. */
const MAX_FOLDED_LENGTH = 512 * 1024;
/** Scripts that are written without spaces between words. */
const UNSPACED = String.raw`\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}`;
const LETTER = String.raw`[\p{L}\p{N}\p{M}]`;
const PIECES = new RegExp(
  String.raw`((?:(?=${LETTER})[${UNSPACED}])+)|\p{Extended_Pictographic}|(?!\p{M})(?:(?![${UNSPACED}])${LETTER})+`,
  "gu",
);

function fold(text: string): string {
  const decomposed = text.replace(EXCESS_MARKS, "$1").normalize("NFKD");
  const bare = decomposed.slice(0, MAX_FOLDED_LENGTH).replace(LATIN_ACCENTS, "");
  // Upper case first, so that ß meets ss.
  return bare.toUpperCase().toLowerCase().replaceAll("ς", "σ").normalize("NFC");
}

/** Unspaced text is found by its pairs of neighbouring characters, or by a single character. */
function splitUnspaced(run: string, purpose: "index" | "query"): string[] {
  const characters = [...run];
  const pairs = characters.slice(1).map((character, at) => characters[at] + character);
  return purpose === "query" && pairs.length > 0 ? pairs : characters.concat(pairs);
}

function split(text: string, purpose: "index" | "query"): string[] {
  const words = ASCII.test(text)
    ? (text.toLowerCase().match(/[a-z0-9]+/g) ?? [])
    : [...fold(text).matchAll(PIECES)].flatMap(([piece, unspaced]) =>
        unspaced ? splitUnspaced(unspaced, purpose) : piece,
      );
  return [...new Set(words.map(shorten))];
}

function shorten(word: string): string {
  return word.length > MAX_WORD_LENGTH ? [...word].slice(0, MAX_WORD_LENGTH).join("") : word;
}

/** The distinct words by which NIP-50 finds an event. None holds ASCII punctuation or a space. */
export function wordsOf(event: NostrEvent): string[] {
  if (isPrivateMessage(event.kind)) return [];
  let text = event.content;
  for (const [name, value] of event.tags) {
    if (name && value && SEARCHED_TAGS.has(name)) text += ` ${value}`;
  }
  return split(text, "index");
}

/**
 * The words that an event must all have. Undefined where the query asks for nothing but
 * `key:value` extensions, which NIP-50 lets a relay ignore.
 */
export function queryWords(search: string): string[] | undefined {
  const terms = search.split(/\s+/).filter((term) => term && !/^[a-z]+:[^/:]+$/.test(term));
  return terms.length > 0 ? split(terms.join(" "), "query") : undefined;
}
