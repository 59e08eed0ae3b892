import { html } from "hono/html";
import type { Invoice } from "../invoices/invoice.ts";
import { CURRENCY } from "../prices.ts";
import { layout } from "./layout.ts";

const money = new Intl.NumberFormat("en-US", { style: "currency", currency: CURRENCY });

export function invoicePage(invoice: Invoice) {
  const title = `Invoice ${invoice.number}`;
  if (invoice.status === "void") {
    return layout(title, html`<p>This invoice was cancelled. There is nothing to pay.</p>`);
  }
  if (invoice.status === "paid") {
    return layout(
      title,
      html`<p>This invoice is paid. You can go back to the dashboard.</p>
        ${amounts(invoice, "Paid")}`,
    );
  }
  return layout(
    title,
    html`<p>A real bank would now ask you to confirm this payment (3-D Secure).</p>
      ${amounts(invoice, "Amount due")}
      <form method="post">
        <button>Confirm and pay ${money.format(invoice.amount_remaining / 100)}</button>
      </form>`,
  );
}

function amounts(invoice: Invoice, totalLabel: string) {
  const credited = invoice.pre_payment_credit_notes_amount;
  const fromBalance = invoice.amount_due + credited - invoice.total;
  return html`<table>
    <tbody>
      ${invoice.lines.data.map((line) => row(line.description ?? "Item", line.amount))}
      ${fromBalance === 0 ? "" : row("Account balance", fromBalance)}
      ${credited === 0 ? "" : row("Credit notes", -credited)}
    </tbody>
    <tfoot>${row(totalLabel, invoice.amount_due)}</tfoot>
  </table>`;
}

function row(label: string, cents: number) {
  return html`<tr><th scope="row">${label}</th><td>${money.format(cents / 100)}</td></tr>`;
}
