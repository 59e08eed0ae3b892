import { z } from "zod";
import { invalid } from "../errors.ts";
import { datedPageParams, pageOf } from "../http/paging.ts";
import { integer, MAX_CENTS, optionalId, optionalText, type Params } from "../http/params.ts";
import { route } from "../http/route.ts";
import { mergeMetadata, newMetadataParam } from "../metadata.ts";
import { issueCreditNote, voidCreditNote } from "./credit-notes.ts";

const customLine = z.strictObject({
  type: z.literal("custom_line_item"),
  description: z.string().max(5000),
  quantity: integer(1, 10_000),
  unit_amount: integer(1, MAX_CENTS),
});

const createParams = {
  amount: integer(1, MAX_CENTS).optional(),
  credit_amount: integer(0, MAX_CENTS).optional(),
  email_type: z.enum(["credit_note", "none"]).optional(),
  invoice: z.string(),
  lines: z.array(customLine).optional(),
  memo: optionalText(5000),
  metadata: newMetadataParam,
  out_of_band_amount: integer(0, MAX_CENTS).optional(),
  reason: z.enum(["duplicate", "fraudulent", "order_change", "product_unsatisfactory"]).optional(),
};

const listParams = { ...datedPageParams, customer: optionalId, invoice: optionalId };

export const creditNoteRoutes = [
  route("POST /v1/credit_notes", createParams, ({ account, params }) =>
    issueCreditNote(account, account.invoices.require(params.invoice, "invoice"), {
      amount: amountOf(params),
      memo: params.memo ?? null,
      metadata: mergeMetadata({}, params.metadata),
      out_of_band_amount: params.out_of_band_amount ?? null,
      reason: params.reason ?? null,
      toBalance: params.credit_amount ?? 0,
    }),
  ),
  route("GET /v1/credit_notes", listParams, ({ account, params }) =>
    pageOf(account.creditNotes, params, {
      url: "/v1/credit_notes",
      customer: params.customer,
      lookup: params.invoice,
    }),
  ),
  route("GET /v1/credit_notes/{id}", {}, ({ account, id }) => account.creditNotes.require(id)),
  route("POST /v1/credit_notes/{id}/void", {}, ({ account, id }) =>
    voidCreditNote(account, account.creditNotes.require(id)),
  ),
];

function amountOf({ amount, lines }: Params<typeof createParams>): number {
  if (amount && !lines) return amount;
  if (!lines || amount) throw invalid("Pass exactly one of amount and lines.");
  return lines.reduce((sum, line) => sum + line.quantity * line.unit_amount, 0);
}
