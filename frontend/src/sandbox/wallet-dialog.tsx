import { createSignal, onMount, Show } from "solid-js";
import { saveWallet } from "../billing/queries.ts";
import { formatSats } from "../format/money.ts";
import { createAction } from "../ui/action.ts";
import { Button } from "../ui/button.tsx";
import { CopyField } from "../ui/copy-button.tsx";
import { Dialog, DialogActions } from "../ui/dialog.tsx";
import { Failure } from "../ui/failure.tsx";
import { SelectField } from "../ui/field.tsx";
import { toast } from "../ui/toast.tsx";
import { advanceClock, makeWallet, type SandboxWallet } from "./queries.ts";

const BALANCES = [
  { value: 1_000_000, label: "1,000,000 sats: plenty" },
  { value: 5000, label: "5,000 sats: one month of Basic" },
  { value: 0, label: "Nothing: payments will fail" },
];

type Props = { tenant: string; onClose: () => void };

function NewWallet(props: { onMade: (wallet: SandboxWallet) => void }) {
  const [balance, setBalance] = createSignal(1_000_000);
  const making = createAction(() => makeWallet(balance()).then(props.onMade));
  return (
    <>
      <div class="flex flex-col gap-4">
        <SelectField label="Balance" value={balance()} options={BALANCES} onChange={setBalance} />
        <Failure error={making.error()} />
      </div>
      <DialogActions>
        <Button variant="primary" busy={making.busy()} onClick={making.run}>
          Make the wallet
        </Button>
      </DialogActions>
    </>
  );
}

function MadeWallet(props: Props & { wallet: SandboxWallet }) {
  const connecting = createAction(async () => {
    await saveWallet(props.tenant, props.wallet.nwc_url);
    await advanceClock(0);
    toast("Wallet connected");
    props.onClose();
  });
  let connect: HTMLButtonElement | undefined;
  onMount(() => connect?.focus());
  return (
    <>
      <div class="flex flex-col gap-3">
        <p>
          The wallet holds <strong>{formatSats(props.wallet.balance_sats)}</strong>. Use it for your
          invoices, or paste its link wherever a wallet is asked for.
        </p>
        <CopyField text={props.wallet.nwc_url} label="wallet link" />
        <Failure error={connecting.error()} />
      </div>
      <DialogActions>
        <Button ref={connect} variant="primary" busy={connecting.busy()} onClick={connecting.run}>
          Pay my invoices with it
        </Button>
      </DialogActions>
    </>
  );
}

export default function WalletDialog(props: Props) {
  const [wallet, setWallet] = createSignal<SandboxWallet>();
  return (
    <Dialog
      open
      onClose={props.onClose}
      title="Make a wallet"
      description="A pretend Lightning wallet. Here, 1,000 sats are worth $1."
    >
      <Show when={wallet()} fallback={<NewWallet onMade={setWallet} />}>
        {(made) => <MadeWallet {...props} wallet={made()} />}
      </Show>
    </Dialog>
  );
}
