import type { WindowNostr } from "nostr-tools/nip07";
import { errorMessage } from "../../api/api-error.ts";
import type { Signer } from "./signer.ts";

declare global {
  interface Window {
    nostr?: WindowNostr;
  }
}

const WAIT_MS = 3000;
const POLL_MS = 100;

/** Extensions inject `window.nostr` (NIP-07) when they please, often after the page has loaded. */
async function findExtension(): Promise<WindowNostr> {
  for (let waited = 0; !window.nostr; waited += POLL_MS) {
    if (waited >= WAIT_MS) {
      throw new Error(
        "No Nostr extension was found in this browser. Install or unlock one, such as Alby or nos2x, and try again.",
      );
    }
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
  return window.nostr;
}

export const extensionSigner: Signer = {
  async signEvent(template) {
    const extension = await findExtension();
    // Some extensions answer a refusal with nothing, others with an error.
    const event = await extension.signEvent(template).catch((error: unknown) => {
      throw new Error(`Your extension did not sign: ${errorMessage(error)}`);
    });
    if (!event?.sig) throw new Error("Your extension did not sign. Approve its request to go on.");
    return event;
  },
  async nip44Decrypt(sender, ciphertext) {
    const { nip44 } = await findExtension();
    if (!nip44) throw new Error("Your extension cannot read private messages.");
    return nip44.decrypt(sender, ciphertext);
  },
};
