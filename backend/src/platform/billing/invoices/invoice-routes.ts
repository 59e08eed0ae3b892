import { PageQuery } from "@moorage/spec/envelope";
import { Bolt11, Invoice, InvoicesQuery, PayInvoice } from "@moorage/spec/invoice";
import { readPubkey } from "@moorage/spec/read-pubkey";
import { and, eq, or, type SQL } from "drizzle-orm";
import { z } from "zod";
import type { Clock } from "../../../nostr/clock.ts";
import { adminOnly, ownerOf } from "../../api/access.ts";
import { jsonBody, noInput, query } from "../../api/inputs.ts";
import { json, paged } from "../../api/outputs.ts";
import { contains, hasStatus, mapPage, newestFirst } from "../../api/paging.ts";
import type { RateLimits } from "../../api/rate-limit.ts";
import { type Route, route } from "../../api/route.ts";
import type { Database } from "../../db/open-database.ts";
import type { SettlementWatcher } from "../../lightning/settlement-watcher.ts";
import { tenantOwner } from "../../tenants/find-tenant.ts";
import { type Billing, requireBilling } from "../billing.ts";
import { INVOICE_PURPOSE } from "../collection/attempts.ts";
import { offerBolt11 } from "../collection/invoice-bolt11.ts";
import { payNow } from "../collection/pay-now.ts";
import { type InvoiceRow, invoices } from "../tables.ts";
import { findInvoice, overdueAt, requireInvoice } from "./invoice-records.ts";
import { invoiceView } from "./invoice-view.ts";

interface Dependencies {
  db: Database;
  clock: Clock;
  billing: Billing | undefined;
  watcher: SettlementWatcher;
  limits: RateLimits;
}

function matching(text: string): SQL | undefined {
  const read = readPubkey(text);
  if ("pubkey" in read) return eq(invoices.tenant, read.pubkey);
  const columns = [invoices.id, invoices.number, invoices.customer, invoices.tenant];
  return or(...columns.map((column) => contains(column, text)));
}

function listInvoices({ db, clock }: Dependencies, wanted: InvoicesQuery) {
  const { tenant, status, q } = wanted;
  const now = clock.seconds();
  const where = and(
    tenant ? eq(invoices.tenant, tenant) : undefined,
    status === "overdue" ? overdueAt(now) : status && hasStatus(invoices.status, status, q),
    q ? matching(q) : undefined,
  );
  return mapPage(newestFirst(db, invoices, where, wanted), (row) => invoiceView(row, now));
}

function listRoutes(dependencies: Dependencies): Route[] {
  const { db } = dependencies;
  return [
    route({
      method: "get",
      path: "/invoices",
      summary: "All invoices, newest first",
      access: adminOnly,
      input: query(InvoicesQuery),
      output: paged(z.array(Invoice)),
      handle: (_admin, wanted) => listInvoices(dependencies, wanted),
    }),
    route({
      method: "get",
      path: "/tenants/:pubkey/invoices",
      summary: "A tenant's invoices, newest first",
      access: tenantOwner(db),
      input: query(PageQuery),
      output: paged(z.array(Invoice)),
      handle: ({ tenant }, page) => listInvoices(dependencies, { ...page, tenant: tenant.pubkey }),
    }),
  ];
}

export function invoiceRoutes(dependencies: Dependencies): Route[] {
  const { db, clock, billing, watcher, limits } = dependencies;
  const invoiceOwner = ownerOf("invoice", (id) => findInvoice(db, id));
  const limitBolt11s = limits("Lightning invoices", { burst: 30, perSecond: 0.5 });
  const limitPayments = limits("payment attempts", { burst: 20, perSecond: 1 / 60 });
  const view = (row: InvoiceRow) => invoiceView(row, clock.seconds());

  return [
    ...listRoutes(dependencies),
    route({
      method: "get",
      path: "/invoices/:id",
      summary: "One invoice",
      access: invoiceOwner,
      input: noInput,
      output: json(Invoice),
      handle({ resource: invoice }) {
        watcher.attend(INVOICE_PURPOSE, invoice.id);
        return view(invoice);
      },
    }),
    route({
      method: "get",
      path: "/invoices/:id/bolt11",
      summary: "A Lightning invoice for what is owed, the same one until it expires",
      access: invoiceOwner,
      input: noInput,
      output: json(Bolt11),
      handle({ resource: invoice }) {
        limitBolt11s(invoice.tenant);
        watcher.attend(INVOICE_PURPOSE, invoice.id);
        return offerBolt11(requireBilling(billing), invoice);
      },
    }),
    route({
      method: "post",
      path: "/invoices/:id/pay",
      summary: "Pay now, from the connected wallet or with the saved card",
      access: invoiceOwner,
      input: jsonBody(PayInvoice),
      output: json(Invoice),
      async handle({ resource: invoice }, { method }) {
        limitPayments(invoice.tenant);
        watcher.attend(INVOICE_PURPOSE, invoice.id);
        await payNow(requireBilling(billing), invoice, method);
        return view(requireInvoice(db, invoice.id));
      },
    }),
  ];
}
