import { expect } from "@playwright/test";
import { npubEncode } from "nostr-tools/nip19";

export async function paste(page, text) {
  await page.getByLabel("Key or signer link").fill(text);
  await page.keyboard.press("Enter");
}

/** The header names the key, and the API has answered it. */
export async function expectSignedInAs(page, { pubkey }) {
  await expect(page.getByRole("banner")).toContainText(npubEncode(pubkey).slice(0, 10));
  await expect(page.getByText("No invoices yet")).toBeVisible();
}

export function changeAuthHeader(page, changes) {
  return page.evaluate((changes) => {
    const header = JSON.parse(localStorage.getItem("moorage.auth"));
    localStorage.setItem("moorage.auth", JSON.stringify({ ...header, ...changes }));
  }, changes);
}

/** As if ten minutes had passed since the auth header was signed. */
export function ageAuthHeader(page) {
  return changeAuthHeader(page, { created_at: Math.floor(Date.now() / 1000) - 601 });
}

/** All that the page has stored, with binary values both as hex and as text. */
export function storedValues(page) {
  return page.evaluate(async () => {
    const settled = (request) =>
      new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
    const spell = (_, value) => {
      if (!(value instanceof ArrayBuffer || ArrayBuffer.isView(value))) return value;
      const hex = [...new Uint8Array(value)].map((byte) => byte.toString(16).padStart(2, "0"));
      return hex.join("") + new TextDecoder().decode(value);
    };
    const values = [...Object.values(localStorage), ...Object.values(sessionStorage)];
    if (document.cookie) values.push(document.cookie);
    for (const { name } of await indexedDB.databases()) {
      const database = await settled(indexedDB.open(name));
      for (const store of database.objectStoreNames) {
        const records = await settled(database.transaction(store).objectStore(store).getAll());
        values.push(...records.map((record) => JSON.stringify(record, spell)));
      }
      database.close();
    }
    return values;
  });
}
