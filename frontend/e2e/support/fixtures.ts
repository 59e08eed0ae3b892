import { test as base, expect } from "@playwright/test";
import { getPublicKey } from "nostr-tools/pure";
import { hexToBytes } from "nostr-tools/utils";
import { apiClient, newKey, newTenant } from "../../../backend/test/support/api-client.ts";
import { runMoorage } from "../../../backend/test/support/run-moorage.ts";
import { watchBrowser } from "./watch-browser.ts";

export { expect };

/** Only ever the text of a link; no test opens it. */
export const CLIENT_URL = "https://chat.example";

export async function adminKey(moorage) {
  const { data } = await apiClient(moorage.url).get("/sandbox");
  const secretKey = hexToBytes(data.admin_secret);
  return { secretKey, pubkey: getPublicKey(secretKey) };
}

/** Leaves what the sign-in page would, but no signer: the stored auth header outlasts a test. */
async function storeSession(page, moorage, tenant) {
  const { data: identity } = await tenant.get("/identity");
  const created_at = Math.floor(Date.now() / 1000);
  const localStorage = Object.entries({
    "moorage.session": { ...identity, is_tenant: true },
    "moorage.auth": { pubkey: tenant.pubkey, created_at, value: tenant.authorization },
  }).map(([name, value]) => ({ name, value: JSON.stringify(value) }));
  await page.goto("about:blank");
  await page
    .context()
    .setStorageState({ cookies: [], origins: [{ origin: moorage.url, localStorage }] });
}

export const test = base.extend({
  /** One sandbox that the tests share, each as a tenant of its own. */
  moorage: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from it
    async ({}, use) => {
      const moorage = await runMoorage({ env: { CLIENT_URL } });
      await use(moorage);
      await moorage.stop();
    },
    { scope: "worker" },
  ],

  baseURL: ({ moorage }, use) => use(moorage.url),

  /** For a test that needs other settings, moves the clock or restarts. */
  startMoorage: async ({ page }, use) => {
    const started = [];
    await use(async (env = {}) => {
      started.push(await runMoorage({ env: { CLIENT_URL, ...env } }));
      return started.at(-1);
    });
    // First, or the page would report the connections that it loses.
    await page.goto("about:blank");
    await Promise.all(started.map((moorage) => moorage.stop()));
  },

  /** Signs in without the sign-in page, and gives the tenant's API client with its keys. */
  signIn: ({ page, moorage: shared }, use) =>
    use(async ({ moorage = shared, key = newKey() } = {}) => {
      const tenant = await newTenant(moorage, key);
      await storeSession(page, moorage, tenant);
      return tenant;
    }),

  watcher: [
    async ({ context }, use) => {
      const watcher = watchBrowser(context);
      await use(watcher);
      expect(watcher.unexpected(), "console errors and outside requests").toEqual([]);
    },
    { auto: true },
  ],

  /** Chromium logs every failed request as an error, so a test declares those that it provokes. */
  expectStatus: ({ watcher }, use) =>
    use((status) => watcher.expectError(new RegExp(`responded with a status of ${status}`))),
});
