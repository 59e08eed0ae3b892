import { expect } from "@playwright/test";
import { newKey, newRelay } from "../../../backend/test/support/api-client.ts";
import { connectAs } from "./nostr-clients.ts";

/** A running relay, with ways to fill it that do not go through the dashboard. */
export async function seedRelay(owner, fields = {}) {
  const relay = await newRelay(owner, fields);
  async function manage(method, ...params) {
    const { data, error } = await owner.post(`/relays/${relay.id}/manage`, { method, params });
    expect(error).toBeUndefined();
    return data;
  }
  await manage("supportedmethods");
  return {
    ...relay,
    path: `/app/relays/${relay.id}`,
    manage,
    current: async () => (await owner.get(`/relays/${relay.id}`)).data,
    /** A connected member whose profile is on this relay alone. */
    async addMember(name, profile = {}) {
      const key = newKey();
      await manage("allowpubkey", key.pubkey);
      const client = await connectAs(key, relay.url);
      await client.publish({ kind: 0, content: JSON.stringify({ name, ...profile }) });
      return { ...key, ...client };
    },
  };
}

export function openTab(page, name) {
  return page.getByRole("main").getByRole("navigation").getByRole("link", { name }).click();
}

export async function chooseAction(page, subject, action) {
  await page.getByRole("button", { name: `Actions for ${subject}` }).click();
  await page.getByRole("menuitem", { name: action }).click();
}

/** Presses a button in the open dialog, and waits for that dialog to go. */
export async function confirm(page, action) {
  const button = page.getByRole("dialog").getByRole("button", { name: action, exact: true });
  await button.click();
  await expect(button).toBeHidden();
}

export async function copyFrom(page, label) {
  await page.getByRole("button", { name: `Copy ${label}`, exact: true }).click();
  return page.evaluate(() => navigator.clipboard.readText());
}
