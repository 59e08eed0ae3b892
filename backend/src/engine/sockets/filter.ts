import { isHex32, isRecord, isWholeNumber } from "../../nostr/event.ts";
import { queryWords } from "../events/search-words.ts";
import { isIndexedTagName } from "../events/tags.ts";
import { LIMITS } from "../limits.ts";
import type { Selector } from "../store/store.ts";

export interface Filter {
  selector: Selector;
  limit: number;
  /** As the client gave it, before the default and the maximum. */
  askedLimit?: number;
  /** What it counts against `valuesPerConnection`. */
  weight: number;
}

export type Order = Selector["order"];

export function parseOrder(algo: unknown): Order {
  return algo === "asc" || algo === "seen_at" ? algo : undefined;
}

const isText = (value: unknown) => typeof value === "string";

function isListOf<Item>(value: unknown, isItem: (item: unknown) => item is Item): value is Item[] {
  return Array.isArray(value) && value.every(isItem);
}

/** Puts one field into the filter, or says what is wrong with it. Unknown ones are ignored. */
function readField(filter: Filter, name: string, value: unknown): string | undefined {
  const { selector } = filter;
  if (name === "ids" || name === "authors") {
    if (!isListOf(value, isHex32)) return `${name} must be a list of 64 lower-case hex digits each`;
    selector[name] = value;
  } else if (name === "kinds") {
    if (!isListOf(value, isWholeNumber)) return "kinds must be a list of whole numbers";
    selector.kinds = value;
  } else if (name === "since" || name === "until") {
    if (typeof value !== "number" || !Number.isSafeInteger(value)) {
      return `${name} must be a whole number of seconds`;
    }
    selector[name] = value;
  } else if (name === "limit") {
    if (!isWholeNumber(value)) return "limit must be a whole number";
    filter.askedLimit = value;
    filter.limit = Math.min(value, LIMITS.maxLimit);
  } else if (name === "search") {
    if (!isText(value) || value.length > 1000) return "search must be at most 1000 characters";
    selector.words = queryWords(value)?.slice(0, LIMITS.searchWords);
  } else if (name === "algo") {
    selector.order = parseOrder(value);
  } else if (name.startsWith("#")) {
    if (!isIndexedTagName(name.slice(1))) return "only tags named by one letter can be asked for";
    if (!isListOf(value, isText)) return `${name} must be a list of strings`;
    selector.tags = { ...selector.tags, [name.slice(1)]: value };
  }
  return undefined;
}

function weightOf(value: unknown): number {
  const items: unknown[] = Array.isArray(value) ? value : [value];
  let weight = 0;
  for (const item of items) weight += (isText(item) && Math.ceil(item.length / 64)) || 1;
  return weight;
}

/** A NIP-01 filter, or a sentence about what is wrong with it. */
export function parseFilter(input: unknown, order: Order): Filter | string {
  if (!isRecord(input)) return "a filter must be a JSON object";
  const filter: Filter = { selector: { order }, limit: LIMITS.defaultLimit, weight: 0 };
  let values = 0;
  for (const [name, value] of Object.entries(input)) {
    if (value === null) continue;
    if (Array.isArray(value)) values += value.length;
    if (values > LIMITS.valuesPerFilter) {
      return `a filter has at most ${LIMITS.valuesPerFilter} values`;
    }
    const problem = readField(filter, name, value);
    if (problem) return problem;
    filter.weight += weightOf(value);
  }
  return filter;
}

export function parseFilters(inputs: unknown[], order: Order): Filter[] | string {
  if (inputs.length === 0) return "give at least one filter";
  if (inputs.length > LIMITS.filtersPerRequest) {
    return `a request has at most ${LIMITS.filtersPerRequest} filters`;
  }
  const filters: Filter[] = [];
  for (const input of inputs) {
    const filter = parseFilter(input, order);
    if (typeof filter === "string") return filter;
    filters.push(filter);
  }
  return filters;
}
