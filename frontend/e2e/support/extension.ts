import { finalizeEvent } from "nostr-tools/pure";
import { newKey } from "../../../backend/test/support/api-client.ts";

/** A NIP-07 extension that shows up `afterMs` into every page load. Its state can be changed. */
export async function installExtension(page, { afterMs = 0 } = {}) {
  const extension = { user: newKey(), signed: [], refuses: false };
  await page.exposeFunction("signInExtension", (template) => {
    if (extension.refuses) throw new Error("User rejected");
    extension.signed.push(template);
    return finalizeEvent(template, extension.user.secretKey);
  });
  await page.addInitScript((delay) => {
    setTimeout(() => {
      window.nostr = { signEvent: (template) => window.signInExtension(template) };
    }, delay);
  }, afterMs);
  return extension;
}
