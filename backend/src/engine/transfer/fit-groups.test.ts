import { expect, test } from "vitest";
import { emptyGroup } from "../groups/group.ts";
import { LIMITS } from "../limits.ts";
import { fitGroups } from "./fit-groups.ts";

const groupOf = (size) => ({
  ...emptyGroup(),
  members: Object.fromEntries(Array.from({ length: size }, (_, n) => [`key${n}`, []])),
});

test("a file's groups and their members stop at the relay's limits, with those that it has", () => {
  const groups = new Map(Array.from({ length: LIMITS.groups - 2 }, (_, n) => [`${n}`, groupOf(0)]));
  groups.set("crowd", groupOf(LIMITS.groupMemberships - 3));
  const file = ["first", "second"].map((id) => [id, groupOf(5)]);
  expect([...fitGroups({ records: { groups } }, file)]).toEqual([["first", groupOf(3)]]);
});
