import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const root = fileURLToPath(new URL("../..", import.meta.url));

const mayImport = {
  "backend/src/cli": [
    "backend/src/platform",
    "backend/src/engine",
    "backend/src/sandbox",
    "backend/src/nostr",
    "spec/src",
  ],
  "backend/src/platform": ["backend/src/nostr", "spec/src"],
  "backend/src/engine": ["backend/src/nostr", "spec/src"],
  "backend/src/sandbox": ["backend/src/nostr", "spec/src"],
  "backend/src/nostr": ["spec/src"],
  "frontend/src": ["spec/src"],
  "spec/src": [],
};

function sourcesIn(folder) {
  return readdirSync(join(root, folder), { recursive: true })
    .filter((name) => /\.tsx?$/.test(name) && !name.endsWith(".test.ts"))
    .map((name) => ({
      file: join(folder, name),
      text: readFileSync(join(root, folder, name), "utf8"),
    }));
}

function ownImports({ file, text }) {
  return [...text.matchAll(/(?:from|import)\s*\(?\s*"((?:\.|@moorage\/)[^"]+)"/g)].map(
    ([, target]) =>
      target.startsWith(".")
        ? relative(root, join(root, dirname(file), target))
        : target.replace(/^@moorage\/(\w+)/, "$1/src"),
  );
}

test.for(Object.entries(mayImport))(
  "%s imports only from the layers below it",
  ([layer, below]) => {
    const sources = sourcesIn(layer);
    const allowed = (target) => [layer, ...below].some((folder) => target.startsWith(`${folder}/`));
    const strays = sources.flatMap((source) =>
      ownImports(source)
        .filter((target) => !allowed(target))
        .map((target) => `${source.file} → ${target}`),
    );
    expect(sources.flatMap(ownImports)).not.toEqual([]);
    expect(strays).toEqual([]);
  },
);

test("only the wiring reads the clock or the environment", () => {
  const readers = ["platform", "engine", "sandbox", "nostr"]
    .flatMap((layer) => sourcesIn(`backend/src/${layer}`))
    .filter(({ text }) => /\bDate\.now\b|new Date\(\)|process\.env\b/.test(text));
  expect(readers.map(({ file }) => file)).toEqual([]);
});
