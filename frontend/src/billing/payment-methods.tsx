import type { Tenant } from "@moorage/spec/tenant";
import type { LucideIcon } from "lucide-solid";
import CreditCard from "lucide-solid/icons/credit-card";
import Zap from "lucide-solid/icons/zap";
import { createSignal, type JSX, Show } from "solid-js";
import { Dynamic } from "solid-js/web";
import { useSite } from "../api/site.ts";
import { createAction } from "../ui/action.ts";
import { Badge } from "../ui/badge.tsx";
import { Button } from "../ui/button.tsx";
import { Callout } from "../ui/callout.tsx";
import { Card } from "../ui/card.tsx";
import { Confirm } from "../ui/confirm.tsx";
import { Failure } from "../ui/failure.tsx";
import { Loaded } from "../ui/states.tsx";
import { openCardPortal } from "./card-portal.ts";
import { saveWallet, useTenant, WATCHING_MS } from "./queries.ts";
import { WalletDialog } from "./wallet-dialog.tsx";

type MethodProps = {
  icon: LucideIcon;
  title: string;
  badge: JSX.Element;
  text: string;
  actions: JSX.Element;
  children: JSX.Element;
};

function Method(props: MethodProps) {
  return (
    <li class="flex flex-col gap-3 px-5 py-4">
      <div class="flex flex-wrap items-center gap-3">
        <span class="flex size-10 shrink-0 items-center justify-center rounded-lg border bg-subtle/60 text-muted">
          <Dynamic component={props.icon} class="size-5" />
        </span>
        <div class="min-w-0 flex-1 basis-52">
          <h3 class="flex items-center gap-2 font-medium">
            {props.title}
            {props.badge}
          </h3>
          <p class="text-[13px] text-muted">{props.text}</p>
        </div>
        <div class="flex gap-2">{props.actions}</div>
      </div>
      {props.children}
    </li>
  );
}

function WalletMethod(props: { tenant: Tenant }) {
  const [dialog, setDialog] = createSignal<"connect" | "disconnect">();
  const close = () => setDialog(undefined);
  const isSet = () => props.tenant.nwc_is_set;
  return (
    <Method
      icon={Zap}
      title="Lightning wallet"
      badge={
        <Show when={isSet()}>
          <Badge tone={props.tenant.nwc_error ? "warn" : "good"}>
            {props.tenant.nwc_error ? "Needs attention" : "Connected"}
          </Badge>
        </Show>
      }
      text={isSet() ? "Pays each invoice as it arrives." : "Pay in bitcoin, automatically."}
      actions={
        <>
          <Button onClick={() => setDialog("connect")}>
            {isSet() ? "Replace wallet" : "Connect a wallet"}
          </Button>
          <Show when={isSet()}>
            <Button variant="ghost" onClick={() => setDialog("disconnect")}>
              Disconnect
            </Button>
          </Show>
        </>
      }
    >
      <Show when={isSet() && props.tenant.nwc_error}>
        <Callout tone="warn" title="The last payment from this wallet failed">
          {props.tenant.nwc_error}
        </Callout>
      </Show>
      <WalletDialog tenant={props.tenant.pubkey} open={dialog() === "connect"} onClose={close} />
      <Confirm
        danger
        open={dialog() === "disconnect"}
        onClose={close}
        title="Disconnect this wallet?"
        action="Disconnect"
        onConfirm={() => saveWallet(props.tenant.pubkey, "")}
      >
        {props.tenant.card_is_set
          ? "Invoices will be charged to the saved card instead."
          : "Invoices will no longer be paid automatically. Pay each by its due date to keep paid relays running."}
      </Confirm>
    </Method>
  );
}

function CardMethod(props: { tenant: Tenant }) {
  const portal = createAction(() => openCardPortal(props.tenant.pubkey));
  const text = () => {
    if (!props.tenant.card_is_set) return "Stripe keeps the card. We never see its number.";
    return props.tenant.nwc_is_set
      ? "Charged when the wallet cannot pay."
      : "Charged for each invoice as it arrives.";
  };
  return (
    <Method
      icon={CreditCard}
      title="Card"
      badge={
        <Show when={props.tenant.card_is_set}>
          <Badge tone="good">Saved</Badge>
        </Show>
      }
      text={text()}
      actions={
        <Button busy={portal.busy()} onClick={portal.run}>
          {props.tenant.card_is_set ? "Manage card" : "Add a card"}
        </Button>
      }
    >
      <Failure error={portal.error()} />
    </Method>
  );
}

export function PaymentMethods(props: { tenant: string }) {
  const site = useSite();
  const query = useTenant(props.tenant, WATCHING_MS);
  return (
    <Show when={site.data?.card_payments}>
      <Card
        flush
        title="Automatic payment"
        description="Optional. Without it, you get a message whenever there is an invoice to pay."
      >
        <Loaded query={query} rows={2}>
          {(tenant) => (
            <ul class="divide-y">
              <Show when={site.data?.lightning_payments}>
                <WalletMethod tenant={tenant()} />
              </Show>
              <CardMethod tenant={tenant()} />
            </ul>
          )}
        </Loaded>
      </Card>
    </Show>
  );
}
