import type { Invoice } from "@moorage/spec/invoice";
import type { Tenant } from "@moorage/spec/tenant";
import CreditCard from "lucide-solid/icons/credit-card";
import Zap from "lucide-solid/icons/zap";
import { createEffect, createSignal, Show } from "solid-js";
import { stored } from "../sign-in/stored.ts";
import { createAction } from "../ui/action.ts";
import { Button, ButtonLink } from "../ui/button.tsx";
import { Callout } from "../ui/callout.tsx";
import { Failure } from "../ui/failure.tsx";
import { Loaded } from "../ui/states.tsx";
import { openCardPortal } from "./card-portal.ts";
import { payInvoice, useTenant, WATCHING_MS } from "./queries.ts";

/** The invoice that this tab left to add a card for. Not in the address: no link may charge one. */
const awaitingCard = stored<string>("awaiting-card", () => sessionStorage);

function CardConfirmation(props: { url: string }) {
  const confirm = (
    <ButtonLink href={props.url} target="_blank" rel="noreferrer" variant="primary" size="sm">
      Confirm the payment
    </ButtonLink>
  );
  return (
    <Callout tone="warn" action={confirm}>
      Your bank wants you to confirm this card payment.
    </Callout>
  );
}

function Methods(props: { invoice: Invoice; tenant: Tenant }) {
  const [method, setMethod] = createSignal<"nwc" | "card">();
  const payment = createAction((by: "nwc" | "card") => payInvoice(props.invoice.id, setMethod(by)));
  const isPaying = (by: string) => payment.busy() && method() === by;
  const pay = (by: "nwc" | "card") => payment.busy() || payment.run(by);
  const cardFailed = () => method() === "card" && payment.error();
  const portal = createAction(() => {
    awaitingCard.write(props.invoice.id);
    return openCardPortal(props.tenant.pubkey);
  });

  const isBackFromPortal = awaitingCard.read() === props.invoice.id;
  awaitingCard.write(undefined);
  createEffect(() => {
    if (isBackFromPortal && props.tenant.card_is_set && !method()) void pay("card");
  });

  return (
    <div class="flex flex-col gap-2">
      <Show when={props.invoice.card_action_url} fallback={<Failure error={payment.error()} />}>
        {(url) => <CardConfirmation url={url()} />}
      </Show>
      <Failure error={portal.error()} />
      <Show when={props.tenant.nwc_is_set}>
        <Button busy={isPaying("nwc")} onClick={() => pay("nwc")}>
          <Zap />
          Pay from the connected wallet
        </Button>
      </Show>
      <Show when={props.tenant.card_is_set}>
        <Button busy={isPaying("card")} onClick={() => pay("card")}>
          <CreditCard />
          Pay with the saved card
        </Button>
      </Show>
      <Show when={!props.tenant.card_is_set || cardFailed()}>
        <Button busy={portal.busy()} onClick={portal.run}>
          <CreditCard />
          {props.tenant.card_is_set ? "Use another card" : "Add a card and pay"}
        </Button>
      </Show>
    </div>
  );
}

/** Paying now from the tenant's wallet or card, adding a card first if need be. */
export function SavedMethods(props: { invoice: Invoice }) {
  const query = useTenant(props.invoice.tenant, WATCHING_MS);
  return (
    <Loaded query={query} rows={1}>
      {(tenant) => <Methods invoice={props.invoice} tenant={tenant()} />}
    </Loaded>
  );
}
