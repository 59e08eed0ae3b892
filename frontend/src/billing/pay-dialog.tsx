import type { Bolt11, Invoice } from "@moorage/spec/invoice";
import { useQuery } from "@tanstack/solid-query";
import CircleCheck from "lucide-solid/icons/circle-check";
import { onMount, Show } from "solid-js";
import { api } from "../api/client.ts";
import { refreshPrivateQueries } from "../api/query-client.ts";
import { useSite } from "../api/site.ts";
import { formatMoney } from "../format/money.ts";
import { Button, ButtonLink } from "../ui/button.tsx";
import { Callout } from "../ui/callout.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { Divider } from "../ui/divider.tsx";
import { Loading } from "../ui/states.tsx";
import { debtOf, invoiceName, isOwed, payPath } from "./invoice-facts.ts";
import { LightningRequest } from "./lightning-request.tsx";
import { useInvoicesOf } from "./queries.ts";
import { SavedMethods } from "./saved-methods.tsx";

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

function Ways(props: { invoice: Invoice }) {
  const site = useSite();
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: else the dialog opens on a button that pays
    <section aria-label="Ways to pay" tabIndex={0} class="flex flex-col gap-4 outline-none">
      <Show when={site.data?.lightning_payments}>
        <ByLightning invoice={props.invoice} />
        <Divider label="or" />
      </Show>
      <SavedMethods invoice={props.invoice} />
    </section>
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
          {props.invoice.paid_method ? "Paid. Thank you!" : "Nothing to pay"}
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
