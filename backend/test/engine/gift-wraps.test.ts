import { expect, test } from "vitest";
import { useEngine } from "../support/engine.ts";
import { newUser, nowSeconds } from "../support/engine-keys.ts";

const engine = useEngine();

async function delivered() {
  const relay = await engine.createRelay();
  const [recipient, stranger] = [await relay.addMember(), await relay.connect()];
  const wrap = await stranger.post(newUser().sign({ kind: 1059, tags: [["p", recipient.pubkey]] }));
  const mail = () => recipient.socket.query({ kinds: [1059] });
  return { relay, recipient, stranger, wrap, mail };
}

test("a gift wrap is deleted by its recipient alone, and cannot return", async () => {
  const { relay, recipient, stranger, wrap, mail } = await delivered();
  const remove = (user) => user.socket.post(user.sign({ kind: 5, tags: [["e", wrap.id]] }));
  await remove(await relay.addMember());
  expect(await mail()).toEqual([wrap]);
  await remove(recipient);
  expect((await stranger.publish(wrap)).message).toMatch(/^blocked:.*deleted/);
  expect(await mail()).toEqual([]);
});

test("an old request to vanish, brought by a stranger, leaves the mail that came since", async () => {
  const { recipient, stranger, wrap, mail } = await delivered();
  const tags = [["relay", "ALL_RELAYS"]];
  await stranger.post(recipient.sign({ kind: 62, tags, created_at: nowSeconds() - 7 * 86_400 }));
  expect(await mail()).toEqual([wrap]);
});
