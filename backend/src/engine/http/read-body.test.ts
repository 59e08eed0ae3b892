import { PassThrough } from "node:stream";
import { afterEach, expect, test, vi } from "vitest";
import { readBody } from "./read-body.ts";

afterEach(() => vi.useRealTimers());

function halfSent() {
  const incoming = Object.assign(new PassThrough(), { headers: {} });
  incoming.write("{");
  return { incoming, refusal: readBody(incoming).catch((error) => error.getResponse()) };
}

test("a body that drips is refused after 15 seconds, with a sentence that says so", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  const { incoming, refusal } = halfSent();
  for (let second = 0; second < 15; second++) {
    incoming.write(" ");
    await vi.advanceTimersByTimeAsync(1000);
  }
  const response = await refusal;
  expect([response.status, (await response.json()).error]).toEqual([
    408,
    expect.stringContaining("15 seconds"),
  ]);
});

test("a body that is abandoned is the client's fault", async () => {
  const { incoming, refusal } = halfSent();
  incoming.destroy(new Error("aborted"));
  expect((await refusal).status).toBe(400);
});
