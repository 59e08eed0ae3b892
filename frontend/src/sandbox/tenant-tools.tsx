import type { Bolt11, Invoice } from "@moorage/spec/invoice";
import Mail from "lucide-solid/icons/mail";
import Wallet from "lucide-solid/icons/wallet";
import Zap from "lucide-solid/icons/zap";
import { createSignal, lazy, Show } from "solid-js";
import { api } from "../api/client.ts";
import { debtOf } from "../billing/invoice-facts.ts";
import { useInvoicesOf, useTenant, WATCHING_MS } from "../billing/queries.ts";
import { formatSats } from "../format/money.ts";
import { useRelaysOf } from "../relays/relay-queries.ts";
import { session } from "../sign-in/session.ts";
import { createAction } from "../ui/action.ts";
import { toast, toastError } from "../ui/toast.tsx";
import { Clock } from "./clock.tsx";
import { nextStep } from "./next-step.ts";
import { advanceClock, payBolt11 } from "./queries.ts";
import { Tool } from "./tool.tsx";

const InboxDialog = lazy(() => import("./inbox-dialog.tsx"));
const WalletDialog = lazy(() => import("./wallet-dialog.tsx"));

async function payFromPhone(invoice: Invoice | undefined): Promise<void> {
  if (!invoice) return toast("No invoice is open");
  const request = await api.get<Bolt11>(`/invoices/${invoice.id}/bolt11`);
  await payBolt11(request.bolt11);
  await advanceClock(0);
  toast(`Paid ${formatSats(request.amount_sats)} from a pretend phone`);
}

export default function TenantTools(props: { pubkey: string }) {
  const tenant = useTenant(props.pubkey, WATCHING_MS);
  const invoices = useInvoicesOf(props.pubkey, WATCHING_MS);
  const relays = useRelaysOf(props.pubkey);
  const debt = () => debtOf(invoices.data);
  const payment = createAction(() => payFromPhone(debt()?.first).catch(toastError));
  const [dialog, setDialog] = createSignal<"wallet" | "inbox">();
  const close = () => setDialog(undefined);

  const hint = () => {
    if (session()?.is_admin) {
      return "This is the operator’s view. Act as tenant to go through the billing cycle.";
    }
    return (
      tenant.data && relays.data && invoices.data && nextStep(tenant.data, relays.data, debt())
    );
  };

  return (
    <>
      <div class="flex gap-1.5 max-sm:w-full max-sm:*:flex-1">
        <Tool
          icon={Wallet}
          label="Make a wallet"
          short="Wallet"
          onClick={() => setDialog("wallet")}
        />
        <Tool
          icon={Zap}
          label="Pay the open invoice"
          short="Pay"
          busy={payment.busy()}
          onClick={payment.run}
        />
        <Tool icon={Mail} label="Robot’s DMs" short="DMs" onClick={() => setDialog("inbox")} />
      </div>
      <Clock />
      <p class="min-h-[1lh] w-full text-muted">{hint()}</p>
      <Show when={dialog() === "wallet"}>
        <WalletDialog tenant={props.pubkey} onClose={close} />
      </Show>
      <Show when={dialog() === "inbox"}>
        <InboxDialog pubkey={props.pubkey} onClose={close} />
      </Show>
    </>
  );
}
