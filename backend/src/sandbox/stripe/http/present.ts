import type Stripe from "stripe";
import type { Account } from "../account.ts";
import type { Card } from "../customers/cards.ts";
import type { Customer } from "../customers/customer.ts";
import { invalid } from "../errors.ts";
import type { Invoice } from "../invoices/invoice.ts";
import type { Subscription } from "../subscriptions/subscription.ts";

/** Objects that are served exactly as they are held. */
interface PlainResource {
  id: string;
  object:
    | "billing_portal.configuration"
    | "billing_portal.session"
    | "credit_note"
    | "customer_balance_transaction"
    | "event"
    | "invoiceitem"
    | "line_item"
    | "price"
    | "test_helpers.test_clock"
    | "webhook_endpoint";
}

type Deleted = { id: string; object: string; deleted: true };

export type Resource = Customer | Subscription | Invoice | Card | PlainResource;
export type Presentable = Resource | Stripe.ApiList<Resource> | Deleted;

/** Gives a field's expanded value, given the paths to expand beneath it. */
type Expansions = Record<string, (paths: string[]) => unknown>;

const EMBEDDED_LINES = 10;

/** An object as the API shows it: without our own notes, and with `paths` expanded. */
export function present(account: Account, source: Presentable, paths: string[] = []): object {
  if ("deleted" in source) return source;
  const expansions = expansionsOf(account, source);
  const fields = new Set(paths.map((path) => path.replace(/\..*/s, "")));
  if (source.object === "list") fields.add("data");
  const expanded = [...fields].map((field) => {
    const expand = Object.hasOwn(expansions, field) ? expansions[field] : undefined;
    if (!expand) throw cannotExpand(field);
    const beneath = paths.filter((path) => path.startsWith(`${field}.`));
    return [field, expand(beneath.map((path) => path.slice(field.length + 1)))];
  });
  return { ...defaultFields(account, source), ...Object.fromEntries(expanded) };
}

function defaultFields(account: Account, source: Resource | Stripe.ApiList<Resource>): object {
  if (source.object === "invoice") return invoiceFields(account, source);
  if (!("internal" in source)) return source;
  const { internal, ...fields } = source;
  return fields;
}

function invoiceFields(account: Account, invoice: Invoice): object {
  const { internal, payments, amount_paid_off_stripe, lines, ...fields } = invoice;
  // Worked out each time, because the sandbox may come back on another port.
  const page = `${account.pagesUrl}/invoices/${invoice.id}`;
  return {
    ...fields,
    hosted_invoice_url: invoice.status === "draft" ? null : page,
    lines: {
      ...lines,
      data: lines.data.slice(0, EMBEDDED_LINES),
      has_more: lines.data.length > EMBEDDED_LINES,
    },
  };
}

function expansionsOf(account: Account, source: Resource | Stripe.ApiList<Resource>): Expansions {
  const linked =
    (collection: { require(id: string): Resource }, id: string | null) => (paths: string[]) =>
      id && present(account, collection.require(id), paths);

  switch (source.object) {
    case "list":
      return { data: (paths) => source.data.map((each) => present(account, each, paths)) };
    case "invoice":
      return {
        customer: linked(account.customers, source.customer),
        payments: included(source.payments),
        amount_paid_off_stripe: included(source.amount_paid_off_stripe),
      };
    case "subscription":
      return {
        customer: linked(account.customers, source.customer),
        latest_invoice: linked(account.invoices, source.latest_invoice),
      };
    case "customer": {
      const card = linked(account.cards, source.invoice_settings.default_payment_method);
      return {
        invoice_settings(paths) {
          if (paths.join() !== "default_payment_method") throw cannotExpand("invoice_settings");
          return { ...source.invoice_settings, default_payment_method: card([]) };
        },
      };
    }
    default:
      return {};
  }
}

/** A field that is left out unless it is asked for. */
function included(value: unknown) {
  return ([beneath]: string[]) => {
    if (beneath !== undefined) throw cannotExpand(beneath);
    return value;
  };
}

function cannotExpand(field: string) {
  return invalid(`This property cannot be expanded (${field}).`);
}
