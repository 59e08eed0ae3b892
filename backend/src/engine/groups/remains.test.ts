import { expect, test } from "vitest";
import { KIND } from "../events/kinds.ts";
import { LIMITS } from "../limits.ts";
import { afterPlan } from "../relays/plan.ts";
import { emptyRecords } from "../relays/records.ts";
import { planCommand } from "./commands.ts";
import { emptyGroup } from "./group.ts";

test("past the limit on groups, each deletion forgets an earlier one and erases its 9008", () => {
  const records = emptyRecords();
  records.groups.set("living", emptyGroup());
  for (let n = 0; n < LIMITS.groups; n++) {
    records.groups.set(`gone${n}`, { ...emptyGroup(), status: "deleted" });
  }
  records.published.set("39000:gone0", { hash: "", createdAt: 1, signer: "" });
  const plan = planCommand({ records }, { kind: KIND.deleteGroup, tags: [["h", "living"]] });
  const { groups, published } = afterPlan({ records }, plan).records;
  expect([groups.size, published.size]).toEqual([LIMITS.groups, 0]);
  expect([groups.get("living").status, groups.has("gone0")]).toEqual(["deleted", false]);
  expect(plan.erase).toContainEqual({ tags: { h: ["gone0"] } });
});
