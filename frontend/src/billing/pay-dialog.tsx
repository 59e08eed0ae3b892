import type { Bolt11, Invoice } from "@moorage/spec/invoice";
import { useMutation, useQuery } from "@tanstack/solid-query";
import CircleCheck from "lucide-solid/icons/circle-check";
import CreditCard from "lucide-solid/icons/credit-card";
import Zap from "lucide-solid/icons/zap";
import { onMount, Show } from "solid-js";
import { api } from "../api/client.ts";
import { refreshPrivateQueries } from "../api/query-client.ts";
import { useSite } from "../api/site.ts";
import { formatMoney } from "../format/money.ts";
import { Button, ButtonLink } from "../ui/button.tsx";
import { Callout } from "../ui/callout.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { Divider } from "../ui/divider.tsx";
import { Failure } from "../ui/failure.tsx";
import { Loading } from "../ui/states.tsx";
import { useCardPortal } from "./card-portal.ts";
import { debtOf, invoiceName, isOwed, payPath } from "./invoice-facts.ts";
import { LightningRequest } from "./lightning-request.tsx";
import { payInvoice, useInvoicesOf, useTenant } from "./queries.ts";

/** The server hands out the same BOLT11 until it runs out, and then a new one. */
const BOLT11_CHECK_MS = 30_000;

function ByLightning(props: { invoice: Invoice }) {
  const query = useQuery(() => ({
    queryKey: ["invoices", props.invoice.id, "bolt11", props.invoice.amount_remaining],
    queryFn: () => api.get<Bolt11>(`/invoices/${props.invoice.id}/bolt11`),
    refetchInterval: BOLT11_CHECK_MS,
    retry: false,
    gcTime: 0,
    // A refresh that a payment sets off would ask for a BOLT11 for a paid invoice.
    meta: { refreshesItself: true },
  }));
  const retry = (
    <Button size="sm" busy={query.isFetching} onClick={() => query.refetch()}>
      Try again
    </Button>
  );
  return (
    <Show
      when={!query.error}
      fallback={
        <Callout title="No Lightning code right now" action={retry}>
          {query.error?.message}
        </Callout>
      }
    >
      <Show
        when={query.data}
        fallback={
          <div class="h-100">
            <Loading rows={4} />
          </div>
        }
      >
        {(request) => <LightningRequest request={request()} />}
      </Show>
    </Show>
  );
}

function BySavedMethod(props: { invoice: Invoice }) {
  const tenant = useTenant(props.invoice.tenant);
  const portal = useCardPortal(props.invoice.tenant);
  const payment = useMutation(() => ({
    mutationFn: (method: "nwc" | "card") => payInvoice(props.invoice.id, method),
  }));
  const isPaying = (method: string) => payment.isPending && payment.variables === method;
  const pay = (method: "nwc" | "card") => payment.isPending || payment.mutate(method);
  return (
    <Show when={tenant.data}>
      <div class="flex flex-col gap-2">
        <Show when={props.invoice.card_action_url} fallback={<Failure error={payment.error} />}>
          {(url) => (
            <Callout
              tone="warn"
              action={
                <ButtonLink href={url()} variant="primary" size="sm">
                  Confirm the payment
                </ButtonLink>
              }
            >
              Your bank wants you to confirm this card payment.
            </Callout>
          )}
        </Show>
        <Failure error={portal.error} />
        <Show when={payment.isSuccess && !props.invoice.card_action_url}>
          <Callout tone="accent">The payment is on its way. This can take a moment.</Callout>
        </Show>
        <Show when={tenant.data?.nwc_is_set}>
          <Button busy={isPaying("nwc")} onClick={() => pay("nwc")}>
            <Zap />
            Pay from the connected wallet
          </Button>
        </Show>
        <Show when={tenant.data?.card_is_set}>
          <Button busy={isPaying("card")} onClick={() => pay("card")}>
            <CreditCard />
            Pay with the saved card
          </Button>
        </Show>
        <Show when={!tenant.data?.card_is_set || (payment.isError && payment.variables === "card")}>
          <Button busy={portal.isPending} onClick={() => portal.mutate()}>
            <CreditCard />
            {tenant.data?.card_is_set ? "Use another card" : "Add a card and pay"}
          </Button>
        </Show>
      </div>
    </Show>
  );
}

function Ways(props: { invoice: Invoice }) {
  const site = useSite();
  return (
    <div class="flex flex-col gap-4">
      <Show when={site.data?.lightning_payments}>
        <ByLightning invoice={props.invoice} />
        <Divider label="or" />
      </Show>
      <BySavedMethod invoice={props.invoice} />
    </div>
  );
}

function Settled(props: { invoice: Invoice; onClose: () => void }) {
  const invoices = useInvoicesOf(props.invoice.tenant);
  const next = () => debtOf(invoices.data?.filter(({ id }) => id !== props.invoice.id))?.first;
  let done: HTMLButtonElement | undefined;
  onMount(() => {
    done?.focus();
    void refreshPrivateQueries();
  });
  return (
    <div class="flex flex-col gap-2 text-center">
      <div role="status" class="py-6">
        <CircleCheck class="mx-auto mb-3 size-12 text-good" stroke-width={1.5} />
        <p class="font-semibold text-base">
          {props.invoice.amount_paid > 0 ? "Paid. Thank you!" : "Nothing to pay"}
        </p>
        <p class="mt-1 text-muted">
          {next() ? "Another invoice is still open." : "You’re all settled."}
        </p>
      </div>
      <Show when={next()}>
        {(invoice) => (
          <ButtonLink href={payPath(invoice().id)} variant="primary">
            Pay the next invoice
          </ButtonLink>
        )}
      </Show>
      <Button ref={done} variant={next() ? "secondary" : "primary"} onClick={() => props.onClose()}>
        Done
      </Button>
    </div>
  );
}

/** `invoice` is kept fresh by the page, so the dialog sees a payment from any source arrive. */
export function PayDialog(props: { invoice: Invoice; open: boolean; onClose: () => void }) {
  const name = () => `Invoice ${invoiceName(props.invoice)}`;
  const amount = () => formatMoney(props.invoice.amount_remaining, props.invoice.currency);
  return (
    <Dialog
      open={props.open}
      onClose={props.onClose}
      title={isOwed(props.invoice) ? `Pay ${amount()}` : name()}
      description={isOwed(props.invoice) ? name() : undefined}
    >
      <Show
        when={isOwed(props.invoice)}
        fallback={<Settled invoice={props.invoice} onClose={props.onClose} />}
      >
        <Ways invoice={props.invoice} />
      </Show>
    </Dialog>
  );
}
