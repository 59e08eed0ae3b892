import { useMutation } from "@tanstack/solid-query";
import { createSignal } from "solid-js";
import { Button } from "../ui/button.tsx";
import { Dialog, DialogActions } from "../ui/dialog.tsx";
import { TextField } from "../ui/field.tsx";
import { toast } from "../ui/toast.tsx";
import { saveWallet } from "./queries.ts";

type Props = { tenant: string; open: boolean; onClose: () => void };

function WalletForm(props: Props) {
  const [link, setLink] = createSignal("");
  const saving = useMutation(() => ({
    async mutationFn() {
      // The API takes an empty link as the wish to disconnect.
      if (!link().trim()) throw new Error("Paste the link from your wallet.");
      await saveWallet(props.tenant, link());
      toast("Wallet connected");
      props.onClose();
    },
  }));

  function submit(event: SubmitEvent) {
    event.preventDefault();
    saving.mutate();
  }

  return (
    <form onSubmit={submit}>
      <ol class="mb-5 flex list-decimal flex-col gap-1.5 pl-5 marker:text-muted">
        <li>In your wallet, add a Nostr Wallet Connect (NWC) connection that may send payments.</li>
        <li>Give it a monthly budget a little above your bill.</li>
        <li>Copy its link and paste it here.</li>
      </ol>
      <TextField
        label="Wallet link"
        type="password"
        autocomplete="off"
        placeholder="nostr+walletconnect://…"
        value={link()}
        onInput={setLink}
        hint="It is stored encrypted and never shown again."
        error={saving.error?.message}
      />
      <DialogActions>
        <Button onClick={() => props.onClose()}>Cancel</Button>
        <Button type="submit" variant="primary" busy={saving.isPending}>
          Connect
        </Button>
      </DialogActions>
    </form>
  );
}

export function WalletDialog(props: Props) {
  return (
    <Dialog
      open={props.open}
      onClose={props.onClose}
      title="Connect a Lightning wallet"
      description="Any open invoice is paid from it at once, and later ones as they arrive."
    >
      <WalletForm {...props} />
    </Dialog>
  );
}
