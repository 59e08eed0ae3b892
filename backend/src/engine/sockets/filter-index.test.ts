import { expect, test, vi } from "vitest";
import { FilterIndex } from "./filter-index.ts";
import { LiveEvent } from "./live-event.ts";

test("a filter is tested once for an event, however many values they share", () => {
  const values = Array.from({ length: 100 }, (_, n) => `v${n}`);
  const index = new FilterIndex();
  index.add("long", { tags: { t: [...values, "more"] } });
  index.add("short", { tags: { t: ["v7", "other"] } });
  index.add("unmet", { tags: { t: values, p: ["absent"] } });
  const tags = values.map((value) => ["t", value]);
  const live = new LiveEvent({ id: "", pubkey: "", kind: 1, created_at: 1, tags }, 1);
  const lookUps = vi.spyOn(live, "valuesOf");
  expect(index.ownersMatching(live)).toEqual(new Set(["long", "short"]));
  expect(lookUps).toHaveBeenCalledTimes(4);
  expect(index.ownersMatching(live).size).toBe(2);
});
