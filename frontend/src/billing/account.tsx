import type { Invoice } from "@moorage/spec/invoice";
import Receipt from "lucide-solid/icons/receipt";
import { Show } from "solid-js";
import type { PagedList } from "../api/paged-list.ts";
import { Card } from "../ui/card.tsx";
import { LoadMore } from "../ui/load-more.tsx";
import { Empty, Loaded } from "../ui/states.tsx";
import { InvoiceTable } from "./invoice-table.tsx";
import { Notices } from "./notices.tsx";
import { PaymentMethods } from "./payment-methods.tsx";
import { useInvoicesOf, WATCHING_MS } from "./queries.ts";
import { Summary } from "./summary.tsx";

function Invoices(props: { list: PagedList<Invoice> }) {
  const none = (
    <Empty icon={Receipt} title="No invoices yet">
      Free relays cost nothing. The first invoice comes with the first relay on a paid plan.
    </Empty>
  );
  return (
    <Card flush title="Invoices">
      <Loaded query={props.list}>
        {(invoices) => (
          <Show when={invoices().length > 0} fallback={none}>
            <InvoiceTable invoices={invoices()} />
            <LoadMore query={props.list} />
          </Show>
        )}
      </Loaded>
    </Card>
  );
}

/** One tenant's billing, as they and an admin see it. */
export function Account(props: { tenant: string }) {
  const invoices = useInvoicesOf(props.tenant, WATCHING_MS);
  return (
    <>
      <Summary tenant={props.tenant} invoices={invoices.data} />
      <div class="grid items-start gap-6 lg:grid-cols-[minmax(0,1fr)_22rem]">
        <div class="flex min-w-0 flex-col gap-6">
          <PaymentMethods tenant={props.tenant} />
          <Invoices list={invoices} />
        </div>
        <Notices tenant={props.tenant} />
      </div>
    </>
  );
}
