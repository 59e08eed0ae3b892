import { invalid } from "../errors.ts";

export type FormValue = string | FormValue[] | Form;
export interface Form {
  [name: string]: FormValue;
}

type Tree = Map<string, string | Tree>;

const MAX_DEPTH = 8;

/** Reads Stripe's bracketed form encoding, `items[0][price]=x`, with names in sorted order. */
export function parseForm(encoded: string): Form {
  const root: Tree = new Map();
  for (const [name, value] of new URLSearchParams(encoded)) {
    const path = name.replaceAll("]", "").split("[");
    if (path.length > MAX_DEPTH) throw invalid("A parameter is nested too deeply.");
    insert(root, path, value);
  }
  return toForm(root);
}

function insert(tree: Tree, [name, ...rest]: string[], value: string): void {
  const key = name || String(tree.size);
  if (rest.length === 0) {
    tree.set(key, value);
    return;
  }
  const branch = tree.get(key) ?? new Map();
  if (typeof branch === "string") throw invalid(`${key} is both a value and an object.`);
  tree.set(key, branch);
  insert(branch, rest, value);
}

function toForm(tree: Tree): Form {
  const entries = [...tree].sort(([a], [b]) => (a < b ? -1 : 1));
  return Object.fromEntries(entries.map(([name, value]) => [name, toValue(name, value)]));
}

function toValue(name: string, value: string | Tree): FormValue {
  if (typeof value === "string") return value;
  const isList = name !== "metadata" && [...value.keys()].every((key) => /^\d+$/.test(key));
  return isList ? Object.values(toForm(value)) : toForm(value);
}
