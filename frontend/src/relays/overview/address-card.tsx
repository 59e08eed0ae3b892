import { Show } from "solid-js";
import { CopyField } from "../../ui/copy-button.tsx";
import { useRelay } from "../current-relay.ts";
import { relayAddress } from "../relay-labels.ts";
import { ShareCard } from "./share-card.tsx";

export function AddressCard() {
  const relay = useRelay();
  return (
    <ShareCard
      title="Address"
      description="Members add this to their Nostr app."
      qr={relayAddress(relay())}
      qrLabel="QR code of the relay's address"
    >
      <CopyField text={relayAddress(relay())} label="address" />
      <Show when={relayAddress(relay()) !== relay().url}>
        <CopyField text={relay().url} label="original address" />
      </Show>
      <Show when={relay().path_url}>
        {(url) => (
          <>
            <p class="text-[13px] text-muted">In the sandbox, programs other than browsers use:</p>
            <CopyField text={url()} label="address for other programs" />
          </>
        )}
      </Show>
    </ShareCard>
  );
}
