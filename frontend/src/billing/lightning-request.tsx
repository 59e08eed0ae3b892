import type { Bolt11 } from "@moorage/spec/invoice";
import { createSignal, Show } from "solid-js";
import { useSite } from "../api/site.ts";
import { formatSats } from "../format/money.ts";
import { payBolt11 } from "../sandbox/queries.ts";
import { createAction } from "../ui/action.ts";
import { Button, ButtonLink } from "../ui/button.tsx";
import { CopyField } from "../ui/copy-button.tsx";
import { Failure } from "../ui/failure.tsx";
import { QrCode } from "../ui/qr-code.tsx";
import { Spinner } from "../ui/spinner.tsx";

declare global {
  interface Window {
    webln?: { enable(): Promise<unknown>; sendPayment(bolt11: string): Promise<unknown> };
  }
}

async function payWithWebln(bolt11: string): Promise<void> {
  await window.webln?.enable();
  await window.webln?.sendPayment(bolt11);
}

/** A BOLT11 with every way to pay it. Whoever shows it watches for the payment. */
export function LightningRequest(props: { request: Bolt11 }) {
  const site = useSite();
  const [sent, setSent] = createSignal(false);
  const payBy = (pay: (bolt11: string) => Promise<void>) =>
    createAction(() => pay(props.request.bolt11).then(() => setSent(true)));
  const webln = payBy(payWithWebln);
  const phone = payBy(payBolt11);
  const uri = () => `lightning:${props.request.bolt11}`;
  return (
    <div class="flex flex-col gap-3">
      {/* Capitals take the QR code's alphanumeric mode, which is a third smaller. */}
      <QrCode text={uri().toUpperCase()} label="Lightning invoice" class="mx-auto size-56" />
      <div class="text-center">
        <p class="font-semibold text-lg tabular-nums">{formatSats(props.request.amount_sats)}</p>
        <p
          role="status"
          class="flex items-center justify-center gap-2 text-[13px] text-muted *:size-3"
        >
          <Spinner />
          {sent()
            ? "Sent. Waiting for it to arrive…"
            : "Scan it with a Lightning wallet. We’ll notice."}
        </p>
      </div>
      <CopyField text={props.request.bolt11} label="Lightning invoice" />
      <div class="flex flex-wrap gap-2 *:flex-1">
        <Show when={window.webln} fallback={<ButtonLink href={uri()}>Open in wallet</ButtonLink>}>
          <Button variant="primary" busy={webln.busy()} onClick={webln.run}>
            Pay with browser wallet
          </Button>
        </Show>
        <Show when={site.data?.sandbox}>
          <Button busy={phone.busy()} onClick={phone.run}>
            Simulate a scan
          </Button>
        </Show>
      </div>
      <Failure error={webln.error() ?? phone.error()} />
    </div>
  );
}
