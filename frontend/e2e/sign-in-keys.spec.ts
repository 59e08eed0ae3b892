import { readFileSync } from "node:fs";
import { npubEncode, nsecEncode } from "nostr-tools/nip19";
import { decrypt, encrypt } from "nostr-tools/nip49";
import { getPublicKey } from "nostr-tools/pure";
import { bytesToHex } from "nostr-tools/utils";
import { clientFor, newKey } from "../../backend/test/support/api-client.ts";
import { ageAuthHeader, expectSignedInAs, paste, storedValues } from "./support/browser-session.ts";
import { checkPage } from "./support/check-page.ts";
import { expect, test } from "./support/fixtures.ts";

test("a pasted key signs in, outlives a reload without being stored plain, and leaves no trace", async ({
  page,
  context,
}) => {
  const key = newKey();
  await page.goto("/app/billing");
  await paste(page, npubEncode(key.pubkey));
  await expect(page.getByRole("alert")).toContainText("That is a public key");
  await checkPage(page, "sign-in");

  await paste(page, nsecEncode(key.secretKey));
  await expectSignedInAs(page, key);
  const stored = (await storedValues(page)).join();
  expect(stored).toContain(key.pubkey);
  expect(stored).not.toContain(bytesToHex(key.secretKey));
  expect(stored).not.toContain(nsecEncode(key.secretKey));

  await ageAuthHeader(page);
  await page.reload();
  await expectSignedInAs(page, key);

  const otherTab = await context.newPage();
  await otherTab.goto("/app/billing");
  await expectSignedInAs(otherTab, key);
  await otherTab.getByRole("button", { name: "Sign out" }).click();
  await expect(page).toHaveURL("/app/sign-in");
  expect(await storedValues(page)).toEqual([]);
});

test("an encrypted key asks for its password, and says when it is wrong", async ({ page }) => {
  const key = newKey();
  await page.goto("/app/billing");
  await paste(page, encrypt(key.secretKey, "correct horse", 8));
  await expect(page.getByLabel("Password")).toBeFocused();
  await page.keyboard.type("wrong\n");
  await expect(page.getByRole("alert")).toContainText("does not unlock this key");
  await checkPage(page, "sign-in-encrypted");

  await page.getByLabel("Password").fill("correct horse");
  await page.keyboard.press("Enter");
  await expectSignedInAs(page, key);
});

test("a newcomer creates a key by keyboard, and its backup file signs them in again", async ({
  page,
}) => {
  await page.goto("/app/billing");
  await page.getByRole("link", { name: "create a key" }).press("Enter");
  await page.getByLabel("Password", { exact: true }).pressSequentially("short\n");
  await expect(page.getByRole("alert")).toHaveText("Use at least 10 characters.");
  await page.keyboard.type(" no more\n");
  await expect(page.getByRole("alert")).toHaveText("The two passwords differ.");
  await checkPage(page, "create-key");
  await page.keyboard.type("short no more\n");

  await expect(page.getByRole("link", { name: "Download the backup" })).toBeFocused();
  await expect(page.getByRole("button", { name: "I have saved it" })).toBeDisabled();
  await checkPage(page, "create-key-backup");
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.keyboard.press("Enter"),
  ]);
  const file = await download.path();
  const [ncryptsec] = readFileSync(file, "utf8").match(/ncryptsec1\w+/);
  const key = { pubkey: getPublicKey(decrypt(ncryptsec, "short no more")) };
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await expectSignedInAs(page, key);

  await page.getByRole("button", { name: "Sign out" }).click();
  await page.getByLabel("Open a backup file").setInputFiles(file);
  await page.getByLabel("Password").fill("short no more");
  await page.keyboard.press("Enter");
  await page.getByRole("link", { name: "Billing" }).click();
  await expectSignedInAs(page, key);
});

test("a failed sign-up undoes the sign-in and says why", async ({ page, expectStatus }) => {
  const key = newKey();
  const json = { code: "stripe-customer-create-failed", error: "Stripe is not answering." };
  expectStatus(500);
  await page.route("**/tenants", (route) => route.fulfill({ status: 500, json }), { times: 1 });
  await page.goto("/app/billing");
  await paste(page, bytesToHex(key.secretKey));
  await expect(page.getByRole("alert")).toHaveText(
    "Your account could not be set up. Stripe is not answering.",
  );
  expect(await storedValues(page)).toEqual([]);

  await page.keyboard.press("Enter");
  await expectSignedInAs(page, key);
});

test("signing in never leads to another site", async ({ page }) => {
  await page.goto("/app/sign-in?next=//localhost:1/app/");
  await paste(page, bytesToHex(newKey().secretKey));
  await expect(page).toHaveURL("/app");
});

test("someone who signs in to join a relay becomes a tenant only on opening the dashboard", async ({
  page,
  moorage,
  expectStatus,
}) => {
  const visitor = clientFor(moorage);
  expectStatus(404);
  await page.goto("/app/sign-in?next=/app/join/unknown");
  await paste(page, bytesToHex(visitor.secretKey));
  await expect(page).toHaveURL("/app/join/unknown");
  expect((await visitor.get(`/tenants/${visitor.pubkey}`)).status).toBe(404);

  await page.goto("/app/billing");
  await expectSignedInAs(page, visitor);
  expect((await visitor.get(`/tenants/${visitor.pubkey}`)).status).toBe(200);
});
