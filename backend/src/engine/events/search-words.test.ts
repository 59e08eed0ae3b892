import { expect, test } from "vitest";
import { wordsOf } from "./search-words.ts";

const words = (content) => wordsOf({ kind: 1, content, tags: [] });

test("marks past the thirtieth in a row are dropped before they are sorted", () => {
  const marks = "\u0591\u05c1".repeat(15);
  expect(words(`א${marks.repeat(8000)} after`)).toEqual(words(`א${marks} after`));
});

test("text that unfolds to many times its size is indexed only as far as a message is long", () => {
  const found = words(`first ${"\ufdfa".repeat(30_000)} last`);
  expect(found).toContain("first");
  expect(found).not.toContain("last");
});
