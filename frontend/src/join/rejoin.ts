import type { JoinOffer } from "@moorage/spec/membership";
import { Relay } from "nostr-tools/relay";
import { nowInSeconds } from "../format/date.ts";
import { withSigner } from "../sign-in/current-signer.ts";
import { refreshOffer } from "./offer-query.ts";

const JOIN_REQUEST = 28934;

/** NIP-43's request, for someone who left while their payment lasts and whose app cannot send it. */
export async function rejoin({ url, relay_id }: JoinOffer): Promise<void> {
  const template = { kind: JOIN_REQUEST, created_at: nowInSeconds(), tags: [], content: "" };
  const request = await withSigner((signer) => signer.signEvent(template));
  const relay = await Relay.connect(url).catch(() => {
    throw new Error("The relay could not be reached. Try again shortly.");
  });
  await relay.publish(request).finally(() => relay.close());
  await refreshOffer(relay_id);
}
