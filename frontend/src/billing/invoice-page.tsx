import type { Invoice } from "@moorage/spec/invoice";
import { useParams, useSearchParams } from "@solidjs/router";
import Printer from "lucide-solid/icons/printer";
import { Show } from "solid-js";
import { ApiError } from "../api/api-error.ts";
import { formatMoney } from "../format/money.ts";
import { useIdentity } from "../sign-in/session.ts";
import { Button } from "../ui/button.tsx";
import { Callout } from "../ui/callout.tsx";
import { Page } from "../ui/page.tsx";
import { Loaded } from "../ui/states.tsx";
import { invoiceName, isOwed } from "./invoice-facts.ts";
import { InvoiceSheet } from "./invoice-sheet.tsx";
import { PayDialog } from "./pay-dialog.tsx";
import { useInvoice } from "./queries.ts";

function Actions(props: { invoice: Invoice }) {
  const [search, setSearch] = useSearchParams();
  const setPaying = (pay?: 1) => setSearch({ pay }, { replace: true });
  return (
    <>
      <Button onClick={() => print()}>
        <Printer />
        Print
      </Button>
      <Show when={isOwed(props.invoice)}>
        <Button variant="primary" onClick={() => setPaying(1)}>
          Pay {formatMoney(props.invoice.amount_remaining, props.invoice.currency)}
        </Button>
      </Show>
      <PayDialog invoice={props.invoice} open={Boolean(search.pay)} onClose={() => setPaying()} />
    </>
  );
}

function InvoiceView(props: { id: string }) {
  const identity = useIdentity();
  const query = useInvoice(props.id);
  const isAnothers = () => query.error instanceof ApiError && query.error.code === "forbidden";
  const back = () =>
    query.data && query.data.tenant !== identity.pubkey
      ? { href: `/app/admin/tenants/${query.data.tenant}`, label: "Tenant" }
      : { href: "/app/billing", label: "Billing" };
  return (
    <Page
      narrow
      title={query.data ? `Invoice ${invoiceName(query.data)}` : "Invoice"}
      back={back()}
      actions={<Show when={query.data}>{(invoice) => <Actions invoice={invoice()} />}</Show>}
    >
      <Show
        when={isAnothers()}
        fallback={
          <Loaded query={query} rows={6}>
            {(invoice) => <InvoiceSheet invoice={invoice()} />}
          </Loaded>
        }
      >
        <Callout tone="warn" title="This invoice belongs to another key">
          Sign out, open the link again, and sign in with the key that it was sent to.
        </Callout>
      </Show>
    </Page>
  );
}

export default function InvoicePage() {
  const params = useParams();
  return (
    <Show when={params.id} keyed>
      {(id) => <InvoiceView id={id} />}
    </Show>
  );
}
