import { Contacts } from "nostr-tools/kinds";
import type { Feature } from "../feature.ts";
import type { Directory } from "../relays/directory.ts";
import type { Relay } from "../relays/relay.ts";
import type { Admission } from "./admission.ts";

const INTERVAL_MS = 60_000;

/** Reviews admissions when an owner's follows change, and each minute on the relays in use. */
export function admissionReviews(directory: Directory, admission: Admission): Feature {
  const underReview = new WeakSet<Relay>();
  const timer = setInterval(() => {
    for (const relay of directory.loaded()) {
      if (underReview.has(relay)) continue;
      underReview.add(relay);
      void admission.review(relay, { askDomains: true }).then(() => underReview.delete(relay));
    }
  }, INTERVAL_MS).unref();
  return {
    onAccepted(relay, { kind, pubkey }) {
      if (kind === Contacts && pubkey === relay.state.config.info.pubkey) {
        void admission.review(relay);
      }
    },
    async close() {
      clearInterval(timer);
      admission.close();
    },
  };
}
