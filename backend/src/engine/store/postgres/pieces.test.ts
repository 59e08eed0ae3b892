import fc from "fast-check";
import { expect, test } from "vitest";
import { PieceJoiner, toPieces } from "./pieces.ts";

const run = fc
  .tuple(fc.constantFrom("a", " ", "1 ", "é", "東", "🌊"), fc.integer({ min: 1, max: 9000 }))
  .map(([text, times]) => text.repeat(times));

test("a message survives as distinct payloads that NOTIFY takes", () => {
  const joiner = new PieceJoiner();
  const id = crypto.randomUUID();
  const property = fc.property(fc.array(run, { minLength: 1 }), (runs) => {
    const message = runs.join("");
    const sent = toPieces(id, message).map((piece) => Buffer.from(piece));
    expect(sent.filter((bytes) => bytes.length >= 8000)).toEqual([]);
    const received = [...new Set(sent.map(String))].map((payload) => joiner.add(payload));
    expect(received.filter(Boolean)).toEqual([{ id, message }]);
  });
  fc.assert(property, { seed: 1 });
});
