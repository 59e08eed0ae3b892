import { type Context, Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import type { Account } from "../account.ts";
import { CARD_OUTCOMES, defaultCard, saveCard } from "../customers/cards.ts";
import { invalid, Refusal } from "../errors.ts";
import { payOnHostedPage } from "../invoices/pay.ts";
import type { Operate } from "../outside.ts";
import { invoicePage } from "./invoice-page.ts";
import { problemPage } from "./layout.ts";
import { portalPage } from "./portal-page.ts";

const POLICY =
  "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; frame-ancestors 'none'";

/** What Stripe hosts for a customer: the portal, and the page of each invoice. */
export function createPages(operate: Operate): Hono {
  const pages = new Hono();
  pages.use(async (context, next) => {
    context.header("content-security-policy", POLICY);
    context.header("cache-control", "no-store");
    context.header("referrer-policy", "no-referrer");
    await next();
  });
  pages.onError(showRefusal);

  pages.get("/portal/:id", (context) =>
    context.html(operate((account) => portalPage(openPortal(account, context.req.param("id"))))),
  );
  pages.post("/portal/:id", bodyLimit({ maxSize: 1024 }), async (context) => {
    const outcome = new URLSearchParams(await context.req.text()).get("outcome");
    const next = operate((account) => saveChosenCard(account, context.req.param("id"), outcome));
    return context.redirect(next, 303);
  });
  pages.get("/invoices/:id", (context) =>
    context.html(operate((account) => invoicePage(openInvoice(account, context.req.param("id"))))),
  );
  pages.post("/invoices/:id", (context) => {
    operate((account) => {
      const invoice = openInvoice(account, context.req.param("id"));
      if (invoice.status !== "paid") payOnHostedPage(account, invoice);
    });
    return context.redirect(context.req.path, 303);
  });
  return pages;
}

function showRefusal(error: Error, context: Context) {
  if (!(error instanceof Refusal)) throw error;
  if (error.status !== 404) {
    return context.html(problemPage("That did not work", error.message), 400);
  }
  const advice = "Go back to the dashboard and open it again.";
  return context.html(problemPage("This link has expired", advice), 404);
}

function openPortal(account: Account, sessionId: string) {
  const session = account.portalSessions.require(sessionId);
  const configuration = account.portalConfigurations.require(session.configuration);
  return { session, configuration, card: defaultCard(account, session.customer) };
}

/** Returns where the browser goes next. */
function saveChosenCard(account: Account, sessionId: string, choice: string | null): string {
  const { session, configuration } = openPortal(account, sessionId);
  if (!configuration.features.payment_method_update.enabled) {
    throw invalid("This portal does not take cards.");
  }
  const outcome = CARD_OUTCOMES.find((each) => each === choice);
  if (!outcome) throw invalid("Choose one of the test cards.");
  saveCard(account, session.customer, outcome);
  return session.flow?.after_completion.redirect?.return_url ?? session.return_url ?? session.url;
}

function openInvoice(account: Account, id: string) {
  const invoice = account.invoices.require(id);
  if (invoice.status === "draft") throw new Refusal(404, "A draft has no page.");
  return invoice;
}
