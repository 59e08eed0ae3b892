import { expect, test, vi } from "vitest";
import { clockFrom } from "../../nostr/clock.ts";
import { LookUpCache } from "./look-up-cache.ts";

const keys = (count) => Array.from({ length: count }, (_, index) => `k${index}`);

test("one question serves all who wait, and its answer is kept for its time", async () => {
  let millis = 0;
  const cache = new LookUpCache({ clock: clockFrom(() => millis), keepSeconds: () => 60 });
  const ask = vi.fn(async () => millis);
  await Promise.all([cache.get("ana", ask), cache.get("ana", ask)]);
  millis = 59_000;
  expect(await cache.get("ana", ask)).toBe(0);
  millis = 60_000;
  expect(await cache.get("ana", ask)).toBe(60_000);
  expect(ask).toHaveBeenCalledTimes(2);
});

test("a flood uses up its own budget and no other, and the questions under way are bounded", async () => {
  const cache = new LookUpCache({ clock: clockFrom(() => 0), keepSeconds: () => 60 });
  const ask = vi.fn(() => new Promise(() => {}));
  for (const key of keys(1000)) void cache.get(key, ask, "flooded.example");
  expect(ask).toHaveBeenCalledTimes(200);
  expect(await cache.get("ana", async () => "found", "quiet.example")).toBe("found");
  for (const key of keys(1000)) void cache.get(key, ask);
  expect(ask).toHaveBeenCalledTimes(500);
});
