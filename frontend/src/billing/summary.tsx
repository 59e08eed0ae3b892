import type { Invoice } from "@moorage/spec/invoice";
import type { Plan } from "@moorage/spec/plan";
import type { Relay } from "@moorage/spec/relay";
import { Show } from "solid-js";
import { usePlans } from "../api/site.ts";
import { formatDate } from "../format/date.ts";
import { formatMoney } from "../format/money.ts";
import { plural } from "../format/quantity.ts";
import { useRelaysOf } from "../relays/relay-queries.ts";
import { Stat } from "../ui/stat.tsx";
import { type Debt, debtOf, payPath } from "./invoice-facts.ts";

const UNKNOWN = "–";

/** Only live relays on a paid plan are billed. */
function subscriptionOf(relays: readonly Relay[], plans: readonly Plan[]) {
  const live = relays.filter((relay) => relay.status === "active");
  const items = plans
    .map((plan) => ({ plan, count: live.filter((relay) => relay.plan === plan.id).length }))
    .filter(({ plan, count }) => plan.amount > 0 && count > 0);
  return {
    amount: items.reduce((sum, { plan, count }) => sum + plan.amount * count, 0),
    text: items.map(({ plan, count }) => plural(count, `${plan.name} relay`)).join(", "),
  };
}

/** The subscription renews where the last line that was billed ends. */
function renewalOf(invoices: readonly Invoice[]): number | undefined {
  const billed = invoices.find((invoice) => invoice.lines.some((line) => line.amount > 0));
  return billed && Math.max(...billed.lines.map((line) => line.period_end));
}

function DebtHint(props: { debt: Debt }) {
  const due = () => props.debt.first.due_date;
  return (
    <>
      <Show when={!props.debt.first.overdue && due()} fallback="Overdue">
        {(date) => <>Due {formatDate(date())}</>}
      </Show>
      {" · "}
      <a href={payPath(props.debt.first.id)} class="link">
        Pay now
      </a>
    </>
  );
}

export function Summary(props: { tenant: string; invoices: readonly Invoice[] | undefined }) {
  const relays = useRelaysOf(props.tenant);
  const plans = usePlans();
  const subscription = () => relays.data && plans.data && subscriptionOf(relays.data, plans.data);
  const renewal = () => subscription()?.amount && renewalOf(props.invoices ?? []);
  const debt = () => debtOf(props.invoices);
  return (
    <div class="grid grid-cols-2 gap-4 max-sm:*:last:col-span-2 sm:grid-cols-3">
      <Stat
        label="Each month"
        value={
          <Show when={subscription()} fallback={UNKNOWN}>
            {(known) => <>{formatMoney(known().amount)}</>}
          </Show>
        }
        hint={subscription() && (subscription()?.text || "No paid relay is live")}
      />
      <Stat
        label="To pay"
        value={props.invoices ? formatMoney(debt()?.amount ?? 0) : UNKNOWN}
        hint={
          <Show when={debt()} fallback={props.invoices && "All settled"}>
            {(owed) => <DebtHint debt={owed()} />}
          </Show>
        }
      />
      <Stat
        label="Next invoice"
        value={
          <Show when={renewal()} fallback={subscription()?.amount === 0 ? "None" : UNKNOWN}>
            {(date) => <>{formatDate(date())}</>}
          </Show>
        }
        hint={renewal() ? "Pause or change plan at any time" : "Only paid relays are billed"}
      />
    </div>
  );
}
