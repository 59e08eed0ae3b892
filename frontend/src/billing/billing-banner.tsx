import { useLocation } from "@solidjs/router";
import { createEffect, createMemo, on, Show } from "solid-js";
import { refreshPrivateQueries } from "../api/query-client.ts";
import { formatDate } from "../format/date.ts";
import { formatMoney } from "../format/money.ts";
import { useRelaysOf } from "../relays/relay-queries.ts";
import { useIdentity } from "../sign-in/session.ts";
import { ButtonLink } from "../ui/button.tsx";
import { Callout } from "../ui/callout.tsx";
import { type Debt, debtOf, invoicePath, payPath } from "./invoice-facts.ts";
import { useInvoicesOf, useNoticesOf, useTenant } from "./queries.ts";

function Warning(props: { tenant: string; debt: Debt }) {
  const location = useLocation();
  const relays = useRelaysOf(props.tenant);
  const notices = useNoticesOf(props.tenant);
  const invoice = () => props.debt.first;
  const onDay = (time?: number | null) => (time ? ` on ${formatDate(time)}` : "");

  const title = () => {
    const paid = relays.data?.filter((relay) => relay.plan !== "free") ?? [];
    if (paid.some((relay) => relay.status === "delinquent")) {
      const notice = notices.data?.find(({ type }) => type === "suspended");
      return `Your paid relays were suspended${onDay(notice?.created_at ?? invoice().due_date)}`;
    }
    if (invoice().overdue) return "An invoice is overdue";
    return paid.some((relay) => relay.status === "active")
      ? `Your paid relays will be suspended${onDay(invoice().due_date)} unless you pay`
      : `An invoice is due${onDay(invoice().due_date)}`;
  };
  const text = () => {
    const spread = props.debt.count > 1 ? ` on ${props.debt.count} invoices` : "";
    const owed = `You owe ${formatMoney(props.debt.amount, invoice().currency)}${spread}.`;
    return invoice().overdue
      ? `${owed} Nothing is lost, and paid plans work again as soon as you pay.`
      : `${owed} Paying takes a moment.`;
  };

  return (
    <Show when={relays.data}>
      <section aria-label="Billing warning" class="page-width pt-4 print:hidden">
        <Callout
          tone={invoice().overdue ? "bad" : "warn"}
          title={title()}
          action={
            <Show when={location.pathname !== invoicePath(invoice().id)}>
              <ButtonLink href={payPath(invoice().id)} variant="primary" size="sm">
                Pay {formatMoney(invoice().amount_remaining, invoice().currency)}
              </ButtonLink>
            </Show>
          }
        >
          {text()}
        </Callout>
      </section>
    </Show>
  );
}

/** Silent while an invoice is being paid automatically; it speaks once that has not worked. */
export default function BillingBanner() {
  const { pubkey } = useIdentity();
  const tenant = useTenant(pubkey);
  const invoices = useInvoicesOf(pubkey);
  const debt = () => debtOf(invoices.data);
  const isBehind = () => Boolean(tenant.data?.past_due_at) || debt()?.first.overdue;

  // A debt that comes, goes or falls overdue changes relays on whatever page is open.
  const standing = createMemo(() => invoices.data && `${debt()?.count} ${debt()?.first.overdue}`);
  createEffect(on(standing, (_, before) => before && refreshPrivateQueries()));

  return (
    <Show when={isBehind() && debt()}>{(owed) => <Warning tenant={pubkey} debt={owed()} />}</Show>
  );
}
