import { expect, test } from "vitest";
import { suggestSubdomain } from "./suggest-subdomain.ts";

test.each([
  ["Zoë's Book Club", "zoes-book-club"],
  ["  Große Straße, Łódź!  ", "grosse-strasse-lodz"],
  ["--a__b--", "a-b"],
  ["読書会 🍕", ""],
  [`${"a".repeat(62)} club`, "a".repeat(62)],
])("the name %j suggests %j", (name, subdomain) => {
  expect(suggestSubdomain(name)).toBe(subdomain);
});
