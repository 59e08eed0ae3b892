import NDK, { NDKNip46Backend, NDKPrivateKeySigner } from "@nostr-dev-kit/ndk";
import WebSocket from "ws";
import { apiClient, newKey, sessionHeader } from "../../backend/test/support/api-client.ts";
import {
  ageAuthHeader,
  changeAuthHeader,
  expectSignedInAs,
  paste,
} from "./support/browser-session.ts";
import { checkPage } from "./support/check-page.ts";
import { installExtension } from "./support/extension.ts";
import { expect, test } from "./support/fixtures.ts";
import { startRemoteSigner } from "./support/remote-signer.ts";

async function sandboxRelay(moorage) {
  return (await apiClient(moorage.url).get("/sandbox")).data.relay_url;
}

test("an extension that appears 500 ms after load keeps you signed in, and signs once for many requests", async ({
  page,
}) => {
  const extension = await installExtension(page, { afterMs: 500 });
  await page.goto("/app/billing");
  await page.getByRole("button", { name: "Browser extension" }).click();
  await expectSignedInAs(page, extension.user);
  await page.reload();
  await expectSignedInAs(page, extension.user);
  expect(extension.signed).toHaveLength(1);

  await ageAuthHeader(page);
  await page.reload();
  await expectSignedInAs(page, extension.user);
  expect(extension.signed).toHaveLength(2);
});

test("a header that the server finds too old is signed anew", async ({
  page,
  moorage,
  expectStatus,
}) => {
  const extension = await installExtension(page);
  await page.goto("/app/billing");
  await page.getByRole("button", { name: "Browser extension" }).click();
  await expectSignedInAs(page, extension.user);

  expectStatus(401);
  const value = sessionHeader(extension.user.secretKey, moorage.url, { created_at: 1 });
  await changeAuthHeader(page, { value });
  await page.reload();
  await expectSignedInAs(page, extension.user);
  expect(extension.signed).toHaveLength(2);
});

test("an extension that refuses, or has changed its key, is named as the cause", async ({
  page,
}) => {
  const extension = await installExtension(page);
  extension.refuses = true;
  await page.goto("/app/billing");
  await page.getByRole("button", { name: "Browser extension" }).click();
  await expect(page.getByRole("alert")).toContainText("Your extension did not sign: User rejected");

  extension.refuses = false;
  await page.getByRole("button", { name: "Browser extension" }).click();
  await expectSignedInAs(page, extension.user);

  const { user } = extension;
  Object.assign(extension, { user: newKey(), signed: [] });
  await page.clock.install();
  await ageAuthHeader(page);
  await page.reload();
  await expect(page.getByRole("alert").first()).toContainText("Your signer now uses another key");

  // The page goes on polling, but asks the extension again only when its user does.
  await page.clock.runFor(10_000);
  expect(extension.signed).toHaveLength(1);
  extension.user = user;
  await page.getByRole("button", { name: "Try again" }).first().click();
  await expectSignedInAs(page, user);
});

test("without an extension, the page says so", async ({ page }) => {
  await page.clock.install();
  await page.goto("/app/sign-in");
  await page.getByRole("button", { name: "Browser extension" }).click();
  await expect(async () => {
    await page.clock.runFor(3000);
    expect(await page.getByText("No Nostr extension was found").count()).toBe(1);
  }).toPass();
});

test("a bunker whose key is not the user's, and which answers connect with the secret, signs in as the user", async ({
  page,
  moorage,
}) => {
  const signer = await startRemoteSigner(await sandboxRelay(moorage));
  await page.goto("/app/billing");
  await paste(page, `${signer.link}-used`);
  await expect(page.getByRole("alert")).toHaveText("Your signer refused: invalid secret");
  await paste(page, signer.link);
  await expectSignedInAs(page, signer.user);

  signer.methods.length = 0;
  await ageAuthHeader(page);
  await page.reload();
  await expectSignedInAs(page, signer.user);
  expect(signer.methods).toEqual(["sign_event"]);

  await page.getByRole("button", { name: "Sign out" }).click();
  await expect.poll(() => signer.clients.size).toBe(0);
  signer.close();
});

test("NDK's remote signer signs in by its bunker link", async ({ page, moorage }) => {
  const [user, relayUrl] = [newKey(), await sandboxRelay(moorage)];
  globalThis.WebSocket ??= WebSocket;
  const ndk = new NDK({
    explicitRelayUrls: [relayUrl],
    enableOutboxModel: false,
    autoConnectUserRelays: false,
  });
  await ndk.connect();
  await new NDKNip46Backend(ndk, new NDKPrivateKeySigner(user.secretKey), async () => true).start();

  await page.goto("/app/billing");
  await paste(page, `bunker://${user.pubkey}?relay=${encodeURIComponent(relayUrl)}`);
  await expectSignedInAs(page, user);
  for (const relay of ndk.pools.flatMap((pool) => [...pool.relays.values()])) relay.disconnect();
});

test("a signer's approval page is shown when it asks, at sign-in and later", async ({
  page,
  moorage,
}) => {
  const approvalUrl = `${moorage.url}/approve?request=1`;
  let approve;
  const signer = await startRemoteSigner(await sandboxRelay(moorage), async ({ method }, reply) => {
    if (method !== "sign_event") return;
    const approved = new Promise((resolve) => {
      approve = resolve;
    });
    await reply({ result: "auth_url", error: approvalUrl });
    await approved;
  });
  const link = page.getByRole("link", { name: "Approve" });

  await page.goto("/app/billing");
  await paste(page, signer.link);
  await expect(link).toHaveAttribute("href", approvalUrl);
  await checkPage(page, "sign-in-approval");
  approve();
  await expectSignedInAs(page, signer.user);

  await ageAuthHeader(page);
  await expect(link).toHaveAttribute("href", approvalUrl);
  await page.getByRole("button", { name: "Connect a wallet" }).click();
  await expect(page.getByRole("dialog")).toBeVisible();
  await page.locator("a", { hasText: "Approve" }).click({ trial: true });
  await page.keyboard.press("Escape");
  await checkPage(page, "later-approval");
  approve();
  await expect(link).toBeHidden();
  signer.close();
});

test("a signer app connects by the QR code's link, and one without its secret does not", async ({
  page,
  moorage,
}) => {
  const relayUrl = await sandboxRelay(moorage);
  const [stranger, signer] = [await startRemoteSigner(relayUrl), await startRemoteSigner(relayUrl)];
  await page.goto("/app/billing");
  await page.getByRole("link", { name: "Signer app" }).click();
  await expect(page.getByRole("img", { name: "Code for your signer app" })).toBeVisible();
  await checkPage(page, "sign-in-connect");

  const uri = await page.getByRole("link", { name: "Open a signer" }).getAttribute("href");
  expect(new URL(uri).searchParams.get("perms")).toContain("sign_event:27235");
  await stranger.scan(uri, "ack");
  await signer.scan(uri);
  await expectSignedInAs(page, signer.user);
  expect(stranger.methods).toEqual([]);
  stranger.close();
  signer.close();
});
