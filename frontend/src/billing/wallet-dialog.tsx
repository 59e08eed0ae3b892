import { createSignal } from "solid-js";
import { createAction, invalidField } from "../ui/action.ts";
import { Dialog } from "../ui/dialog.tsx";
import { DialogForm } from "../ui/dialog-form.tsx";
import { TextField } from "../ui/field.tsx";
import { toast } from "../ui/toast.tsx";
import { saveWallet } from "./queries.ts";

type Props = { tenant: string; open: boolean; onClose: () => void };

function WalletForm(props: Props) {
  const [link, setLink] = createSignal("");
  const saving = createAction(async () => {
    // The API takes an empty link as the wish to disconnect.
    if (!link().trim()) throw invalidField("nwc_url", "Paste the link from your wallet.");
    await saveWallet(props.tenant, link());
    toast("Wallet connected");
    props.onClose();
  }, ["nwc_url"]);
  return (
    <DialogForm action={saving} submitLabel="Connect" onCancel={props.onClose}>
      <ol class="flex list-decimal flex-col gap-1.5 pl-5 marker:text-muted">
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
        name="nwc_url"
        error={saving.errorAt("nwc_url")}
      />
    </DialogForm>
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
