import { readFile } from "node:fs/promises";
import { newKey, newSubdomain } from "../../backend/test/support/api-client.ts";
import { checkPage } from "./support/check-page.ts";
import { expect, test } from "./support/fixtures.ts";
import { connectAs, sign } from "./support/nostr-clients.ts";
import { confirm, copyFrom, openTab, seedRelay } from "./support/relay-pages.ts";

test("the name and address are edited, and the activity shows it", async ({
  page,
  signIn,
  expectStatus,
}) => {
  const owner = await signIn();
  const relay = await seedRelay(owner, { info_name: "Book Club" });
  await page.goto(`${relay.path}/settings`);
  await page.getByLabel("Name", { exact: true }).fill("Poetry Club");
  const picture = page.getByLabel("Link to a picture");
  await checkPage(page, "settings");

  expectStatus(422);
  await picture.fill("not a link");
  await page.getByRole("button", { name: "Save" }).click();
  await expect(picture).toHaveAccessibleDescription(/must be a web address/);
  await picture.fill("");
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Poetry Club");

  const subdomain = newSubdomain();
  await page.getByLabel("Subdomain").fill(subdomain);
  await page.getByRole("button", { name: "Change address" }).click();
  await confirm(page, "Move relay");
  await expect(page.getByText("Live", { exact: true })).toBeVisible();
  const address = await copyFrom(page, "relay address");
  expect(address).toContain(subdomain);
  await (await connectAs(owner, address)).publish({ content: "We have moved" });

  await openTab(page, "Activity");
  const entries = page.getByRole("list", { name: "Activity" }).getByRole("listitem");
  await expect(entries.filter({ hasText: "by you" })).toHaveText([
    /Settings changed/,
    /Settings changed/,
    /Relay created/,
  ]);
  await checkPage(page, "activity");
});

test("the activity goes back, page by page, to the relay's creation", async ({ page, signIn }) => {
  const owner = await signIn();
  const relay = await seedRelay(owner);
  for (let edit = 1; edit <= 25; edit++) {
    await owner.put(`/relays/${relay.id}`, { info_name: `Club ${edit}` });
  }
  await page.goto(`${relay.path}/activity`);
  const entries = page.getByRole("list", { name: "Activity" }).getByRole("listitem");
  await expect(entries).toHaveCount(25);

  const more = page.getByRole("button", { name: "Show more" });
  while (await more.isVisible()) {
    const shown = await entries.count();
    await more.click();
    await expect(entries).not.toHaveCount(shown);
  }

  await expect(entries.filter({ hasText: "Settings changed" })).toHaveCount(25);
  await expect(entries.last()).toContainText("Relay created");
});

test("opening the relay to readers asks first, and then applies", async ({ page, signIn }) => {
  const owner = await signIn();
  const relay = await seedRelay(owner);
  await (await connectAs(owner, relay.url)).publish({ content: "Minutes" });
  const stranger = await connectAs(newKey(), relay.url);
  await page.goto(`${relay.path}/settings/access`);
  const anyoneReads = page.getByRole("switch", { name: "Anyone can read" });
  await expect(page.getByRole("switch", { name: "Photos and files" })).toBeDisabled();
  await checkPage(page, "access");

  await anyoneReads.click();
  await confirm(page, "Cancel");
  await expect(anyoneReads).not.toBeChecked();
  await expect(stranger.read({ kinds: [1] })).rejects.toThrow(/^restricted:/);

  await anyoneReads.click();
  await confirm(page, "Turn on");
  await expect(anyoneReads).toBeChecked();
  await expect(page.getByText("Live", { exact: true })).toBeVisible();
  expect(await stranger.read({ kinds: [1] })).toMatchObject([{ content: "Minutes" }]);
});

test("a change of plan names the new price and what is lost, and must fit", async ({
  page,
  signIn,
  expectStatus,
}) => {
  const relay = await seedRelay(await signIn());
  await page.goto(`${relay.path}/settings/plan`);
  const dialog = page.getByRole("dialog");
  async function pick(plan) {
    await page.getByRole("radio", { name: plan }).check();
    await page.getByRole("button", { name: "Change plan" }).click();
  }

  await expect(page.getByRole("radio", { name: "Free" })).toBeChecked();
  await checkPage(page, "plan");
  await pick("Basic");
  await expect(dialog).toContainText("$5 a month instead of free");
  await confirm(page, "Change to Basic");
  expect(await relay.current()).toMatchObject({ plan: "basic", blossom_enabled: true });

  const guests = Array.from({ length: 10 }, () => newKey().pubkey);
  for (const guest of guests) await relay.manage("allowpubkey", guest);
  expectStatus(422);
  await pick("Free");
  await expect(dialog).toContainText("switched off: photos and files");
  await dialog.getByRole("button", { name: "Change to Free" }).click();
  await expect(dialog.getByRole("alert")).toContainText("this relay has 11");

  await relay.manage("unallowpubkey", guests[0]);
  await confirm(page, "Change to Free");
  expect(await relay.current()).toMatchObject({ plan: "free", blossom_enabled: false });
});

test("a custom domain shows its records, and becomes the address once they exist", async ({
  page,
  signIn,
  expectStatus,
}) => {
  const relay = await seedRelay(await signIn(), { plan: "basic" });
  const domain = `${relay.subdomain}.example.org`;
  await page.goto(`${relay.path}/settings/domain`);
  const field = page.getByRole("textbox", { name: "Domain" });

  expectStatus(422);
  await field.fill("not a domain");
  await field.press("Enter");
  await expect(field).toHaveAttribute("aria-invalid", "true");
  await field.fill(domain);
  await field.press("Enter");
  await expect(page.getByText("Waiting for DNS")).toBeVisible();
  expect(await copyFrom(page, "CNAME value")).toBe(`${relay.subdomain}.localhost`);
  await checkPage(page, "domain");

  expect(await copyFrom(page, "TXT value")).toContain(relay.id);
  await page.getByRole("button", { name: "Add the TXT record" }).click();
  await expect(page.getByText("Now check again")).toBeVisible();
  await page.getByRole("button", { name: "Check now" }).click();
  await expect(page.getByText("Verified", { exact: true })).toBeVisible();
  expect(new URL(await copyFrom(page, "relay address")).hostname).toBe(domain);

  await page.getByRole("button", { name: "Remove domain" }).click();
  await confirm(page, "Remove domain");
  await expect(field).toBeVisible();
  expect(await copyFrom(page, "relay address")).toBe(relay.url);
});

test("an import shows progress and bad lines, and the export has what came in", async ({
  page,
  signIn,
}) => {
  const owner = await signIn();
  const relay = await seedRelay(owner);
  const notes = ["one", "two 🍕"].map((content) => sign(owner, { content }));
  const lines = [notes[0], { ...notes[0], content: "forged" }, notes[1], notes[1]];
  await page.goto(`${relay.path}/settings/data`);

  // The request is held until the progress bar has been seen.
  const held = new Promise((resolve) => page.route("**/import", resolve));
  await page.getByLabel("File to import").setInputFiles({
    name: "history.jsonl",
    mimeType: "application/octet-stream",
    buffer: Buffer.from(lines.map((event) => JSON.stringify(event)).join("\n")),
  });
  await page.getByRole("button", { name: "Import", exact: true }).click();
  await expect(page.getByRole("progressbar", { name: "Import progress" })).toBeVisible();
  await (await held).continue();
  await expect(page.getByRole("region", { name: "Import" })).toContainText(
    /Imported 2 posts1 already here, 1 line skipped.Line 2:/,
  );
  await checkPage(page, "data");

  // As in a browser that cannot write to a file of the person's choice.
  await page.evaluate(() => delete window.showSaveFilePicker);
  const downloading = page.waitForEvent("download");
  await page.getByRole("button", { name: "Download export" }).click();
  const download = await downloading;
  expect(download.suggestedFilename()).toBe(`${relay.subdomain}.jsonl`);
  const exported = (await readFile(await download.path(), "utf8")).trim().split("\n");
  const ids = exported.map((line) => JSON.parse(line).id);
  expect(ids).toEqual(expect.arrayContaining(notes.map(({ id }) => id)));
});

test("an export goes straight into the file that was picked", async ({ page, signIn }) => {
  const owner = await signIn();
  const relay = await seedRelay(owner);
  const note = await (await connectAs(owner, relay.url)).publish({ content: "Minutes" });
  await page.goto(`${relay.path}/settings/data`);
  // A headless browser has no picker to show, so the file is one in the origin's own storage.
  await page.evaluate(() => {
    window.showSaveFilePicker = async ({ suggestedName }) =>
      (await navigator.storage.getDirectory()).getFileHandle(suggestedName, { create: true });
  });
  const saved = () =>
    page.evaluate(async (suggestedName) => {
      const handle = await window.showSaveFilePicker({ suggestedName });
      return (await handle.getFile()).text();
    }, `${relay.subdomain}.jsonl`);

  await page.getByRole("button", { name: "Download export" }).click();

  await expect(async () => expect(await saved()).toContain(note.id)).toPass();
});

test("a relay is deleted only when it is paused and its name is typed", async ({
  page,
  signIn,
}) => {
  const owner = await signIn();
  const relay = await seedRelay(owner);
  await page.goto(`${relay.path}/settings`);
  const erase = page.getByRole("button", { name: "Delete", exact: true });
  await expect(erase).toBeDisabled();

  await page.getByRole("button", { name: "Pause" }).click();
  await confirm(page, "Pause relay");
  await erase.click();
  await expect(page.getByRole("button", { name: "Delete for good" })).toBeDisabled();
  await page.getByLabel("to confirm").fill(relay.subdomain);
  await confirm(page, "Delete for good");

  await expect(page.getByText("No relays yet")).toBeVisible();
  expect((await owner.get(`/relays/${relay.id}`)).status).toBe(404);
});
