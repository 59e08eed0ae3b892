import { z } from "zod";
import { SearchQuery } from "./envelope.ts";
import { PubkeyInput } from "./inputs.ts";

export const InvoiceStatus = z.enum(["draft", "open", "paid", "uncollectible", "void"]);
export type InvoiceStatus = z.infer<typeof InvoiceStatus>;

export const PaidMethod = z.enum(["nwc", "lightning", "card"]);
export type PaidMethod = z.infer<typeof PaidMethod>;

export const InvoiceLine = z
  .object({
    description: z.string(),
    amount: z.int(),
    quantity: z.int().nullable(),
    period_start: z.int(),
    period_end: z.int(),
  })
  .meta({ id: "InvoiceLine" });
export type InvoiceLine = z.infer<typeof InvoiceLine>;

export const Invoice = z
  .object({
    id: z.string(),
    number: z.string().nullable(),
    customer: z.string(),
    tenant: z.string(),
    status: InvoiceStatus,
    amount_due: z.int(),
    amount_paid: z.int(),
    amount_remaining: z.int().describe("What is still owed"),
    currency: z.string(),
    period_start: z.int(),
    period_end: z.int(),
    due_date: z.int().nullable(),
    overdue: z.boolean(),
    paid_method: PaidMethod.nullable(),
    card_action_url: z.string().nullable().describe("Stripe's page, while a card needs 3-D Secure"),
    lines: z.array(InvoiceLine).describe("They add up to amount_due"),
    created_at: z.int(),
  })
  .meta({ id: "Invoice" });
export type Invoice = z.infer<typeof Invoice>;

export const InvoicesQuery = SearchQuery.extend({
  tenant: PubkeyInput.optional(),
  status: z
    .string()
    .trim()
    .toLowerCase()
    .pipe(z.enum([...InvoiceStatus.options, "overdue"]))
    .optional(),
});
export type InvoicesQuery = z.infer<typeof InvoicesQuery>;

export const Bolt11 = z
  .object({ bolt11: z.string(), amount_sats: z.int(), expires_at: z.int() })
  .meta({ id: "Bolt11" });
export type Bolt11 = z.infer<typeof Bolt11>;

export const PayInvoice = z
  .object({
    method: z
      .string()
      .trim()
      .toLowerCase()
      .pipe(z.enum(["nwc", "card"], "must be nwc or card")),
  })
  .meta({ id: "PayInvoice" });
export type PayInvoice = z.infer<typeof PayInvoice>;

export const PortalQuery = z.object({
  return_url: z.string().trim().max(2000).optional().describe("A page of this deployment"),
});

export const PortalSession = z.object({ url: z.string() }).meta({ id: "PortalSession" });
export type PortalSession = z.infer<typeof PortalSession>;
