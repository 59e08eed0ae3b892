import { NDKEvent } from "@nostr-dev-kit/ndk";
import { nsecEncode } from "nostr-tools/nip19";
import { newKey } from "../../backend/test/support/api-client.ts";
import { expect, test } from "./support/fixtures.ts";
import { connectAs, connectNdk } from "./support/nostr-clients.ts";
import { confirm, copyFrom, openTab } from "./support/relay-pages.ts";

async function createRelay(page, name) {
  await page.getByLabel("Name", { exact: true }).fill(name);
  await page.getByRole("button", { name: "Create relay" }).click();
  await expect(page.getByText("Live", { exact: true })).toBeVisible();
  return copyFrom(page, "address");
}

async function notesAt(url, key) {
  const client = await connectAs(key, url);
  const notes = await client.read({ kinds: [1] }).finally(() => client.relay.close());
  return notes.map(({ content }) => content).sort();
}

test("a new user creates a relay, and real clients use it across a pause and a restart", async ({
  page,
  startMoorage,
}) => {
  const moorage = await startMoorage();
  const user = newKey();

  const url = await test.step("sign in and create a relay", async () => {
    await page.goto(moorage.url);
    await page.getByRole("link", { name: "Create your relay" }).click();
    await page.getByLabel("Key or signer link").fill(nsecEncode(user.secretKey));
    await page.keyboard.press("Enter");
    return createRelay(page, "Thursday Book Club");
  });
  expect(url).toBe(`ws://thursday-book-club.localhost:${moorage.enginePort}`);

  const tools = await connectAs(user, url);
  await test.step("nostr-tools publishes and reads back", async () => {
    const { id } = await tools.publish({ content: "from nostr-tools" });
    expect(await tools.read({ ids: [id] })).toMatchObject([{ content: "from nostr-tools" }]);
  });

  await test.step("NDK publishes and reads back", async () => {
    const { ndk, close } = await connectNdk(user, url);
    await new NDKEvent(ndk, { kind: 1, content: "from NDK" }).publish();
    const notes = [...(await ndk.fetchEvents({ kinds: [1] }))];
    close();
    expect(notes.map(({ content }) => content).sort()).toEqual(["from NDK", "from nostr-tools"]);
  });

  await test.step("a stranger is refused", async () => {
    const stranger = await connectAs(newKey(), url);
    await expect(stranger.publish({ content: "let me in" })).rejects.toThrow(/^restricted:/);
    await expect(stranger.read({ kinds: [1] })).rejects.toThrow(/^restricted:/);
    stranger.relay.close();
  });

  await test.step("a second relay sees none of it", async () => {
    await page.getByRole("link", { name: "Your relays" }).click();
    await page.getByRole("link", { name: "New relay" }).click();
    expect(await notesAt(await createRelay(page, "Chess Night"), user)).toEqual([]);
  });

  await test.step("pausing drops the socket", async () => {
    await page.getByRole("link", { name: "Your relays" }).click();
    await page.getByRole("link", { name: "Thursday Book Club" }).click();
    await openTab(page, "Settings");
    await page.getByRole("button", { name: "Pause" }).click();
    expect(tools.relay.connected).toBe(true);
    await confirm(page, "Pause relay");
    await expect(page.getByText("Paused", { exact: true })).toBeVisible();
    await expect.poll(() => tools.relay.connected).toBe(false);
  });

  await test.step("the notes are there after resuming and restarting", async () => {
    await page.getByRole("button", { name: "Resume" }).click();
    await confirm(page, "Resume relay");
    await expect(page.getByText("Live", { exact: true })).toBeVisible();
    await page.goto("about:blank");
    await moorage.restart();
    expect(await notesAt(url, user)).toEqual(["from NDK", "from nostr-tools"]);
    await page.goto(`${moorage.url}/app`);
    await expect(page.getByRole("list", { name: "Relays" }).getByText("Live")).toHaveCount(2);
  });
});
