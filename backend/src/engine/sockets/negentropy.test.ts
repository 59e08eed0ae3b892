import { createHash } from "node:crypto";
import fc from "fast-check";
import { nip77 } from "nostr-tools";
import { expect, test } from "vitest";
import { storageOf } from "../../../test/support/engine-sync.ts";
import { packIds } from "../store/id-list.ts";
import { answerNegentropy } from "./negentropy.ts";

const POOL = Array.from({ length: 6000 }, (_, n) =>
  createHash("sha256").update(`${n}`).digest("hex"),
);

test("nostr-tools' client learns exactly how its set differs, at any size and over many frames", () => {
  const share = fc.constantFrom(0, 0.01, 0.5, 0.99, 1);
  const size = fc.constantFrom(0, 1, 31, 32, 500, POOL.length);
  const property = fc.property(
    size,
    share,
    share,
    fc.constantFrom(1, 50, 1e6),
    (count, ours, theirs, seconds) => {
      const all = POOL.slice(0, count).map((id, n) => ({
        id,
        created_at: n % seconds,
        createdAt: n % seconds,
      }));
      const pick = (part, at) =>
        all.filter(({ id }) => Number.parseInt(id.slice(at, at + 2), 16) < part * 256);
      const [relay, client] = [pick(ours, 10), pick(theirs, 20)];
      const items = packIds(relay);
      const negentropy = new nip77.Negentropy(storageOf(client));
      const [have, need] = [new Set(), new Set()];
      for (let message = negentropy.initiate(), rounds = 0; message !== null; rounds++) {
        const answer = answerNegentropy(items, Buffer.from(message, "hex"));
        expect(answer.length < 65_000 && rounds < 50).toBe(true);
        message = negentropy.reconcile(
          answer.toString("hex"),
          (id) => have.add(id),
          (id) => need.add(id),
        );
      }
      const only = (these, those) => {
        const others = new Set(those);
        return these
          .filter((event) => !others.has(event))
          .map(({ id }) => id)
          .sort();
      };
      expect([[...have].sort(), [...need].sort()]).toEqual([
        only(client, relay),
        only(relay, client),
      ]);
    },
  );
  fc.assert(property, {
    seed: 3,
    numRuns: 40,
    examples: [
      [6000, 1, 0, 1],
      [6000, 0.5, 0.5, 50],
    ],
  });
});

test("a later protocol version is answered with ours, and a malformed message is an error", () => {
  const answer = (hex) => answerNegentropy(packIds([]), Buffer.from(hex, "hex")).toString("hex");
  expect(answer("62ffff")).toBe("61");
  for (const hex of ["", "00", "6100", "61000003", "61000002ff7f", `61${"ff".repeat(20)}`]) {
    expect(() => answer(hex), hex).toThrow();
  }
});
