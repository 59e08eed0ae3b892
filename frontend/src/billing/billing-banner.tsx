import type { RelayStatus } from "@moorage/spec/relay";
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

  const words = () => {
    const spread = props.debt.count > 1 ? ` on ${props.debt.count} invoices` : "";
    const amount = formatMoney(props.debt.amount, invoice().currency) + spread;
    const paidRelays = relays.data?.filter((relay) => relay.plan !== "free") ?? [];
    const hasRelay = (status: RelayStatus) => paidRelays.some((relay) => relay.status === status);
    const onDueDay = onDay(invoice().due_date);
    if (hasRelay("delinquent")) {
      const notice = notices.data?.find(({ type }) => type === "suspended");
      return {
        title: `Your paid relays were suspended${onDay(notice?.created_at) || onDueDay}`,
        text: `Nothing is lost. Pay ${amount} and they come back at once.`,
      };
    }
    const title = `You have ${amount} to pay`;
    if (invoice().overdue) return { title, text: "It is overdue. Pay it to use paid plans again." };
    return hasRelay("active")
      ? { title, text: `Without payment, your paid relays will be suspended${onDueDay}.` }
      : { title, text: `It is due${onDueDay}.` };
  };

  return (
    <Show when={relays.data}>
      <section aria-label="Billing warning" class="page-width pt-4 print:hidden">
        <Callout
          tone={invoice().overdue ? "bad" : "warn"}
          title={words().title}
          action={
            <Show when={location.pathname !== invoicePath(invoice().id)}>
              <ButtonLink href={payPath(invoice().id)} variant="primary" size="sm">
                Pay {formatMoney(invoice().amount_remaining, invoice().currency)}
              </ButtonLink>
            </Show>
          }
        >
          {words().text}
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
