import { Show } from "solid-js";
import { useSite } from "../api/site.ts";
import { useRelay } from "../relays/current-relay.ts";
import { makeWallet } from "../sandbox/queries.ts";
import { createAction } from "../ui/action.ts";
import { Button } from "../ui/button.tsx";
import { TextField } from "../ui/field.tsx";
import { toastError } from "../ui/toast.tsx";

type Props = { value: string; onInput: (link: string) => void; error: string | undefined };

export function WalletField(props: Props) {
  const relay = useRelay();
  const site = useSite();
  const pretend = createAction(() =>
    makeWallet(0).then((wallet) => props.onInput(wallet.nwc_url), toastError),
  );
  return (
    <div class="flex flex-col items-start gap-2">
      <TextField
        class="w-full"
        label="Wallet link"
        name="member_wallet_url"
        type="password"
        autocomplete="off"
        placeholder={
          relay().member_wallet_is_set ? "Connected. Paste to replace." : "nostr+walletconnect://…"
        }
        hint="In your wallet, add a Nostr Wallet Connect (NWC) connection that can only receive, and paste its link. It is stored encrypted and never shown again."
        value={props.value}
        onInput={props.onInput}
        error={props.error}
      />
      <Show when={site.data?.sandbox}>
        <Button size="sm" busy={pretend.busy()} onClick={pretend.run}>
          Use a pretend wallet
        </Button>
      </Show>
    </div>
  );
}
