import { expect, test } from "vitest";
import { Receiver } from "ws";
import { Frames } from "./frames.ts";

test("ws reads back frames on both sides of each change of header", () => {
  const texts = [2, 125, 126, 65_535, 65_536, 600_000].map((bytes) => `é${"x".repeat(bytes - 2)}`);
  const frames = new Frames();
  for (const text of texts) frames.add([text.slice(0, 1), Buffer.from(text.slice(1))]);

  const received = [];
  const receiver = new Receiver({ allowSynchronousEvents: true });
  receiver.on("message", (data, isBinary) => received.push(isBinary || data.toString()));
  receiver.write(frames.join());
  expect(received).toEqual(texts);
});
