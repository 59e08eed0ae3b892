import { cardRoutes } from "../customers/card-routes.ts";
import { customerRoutes } from "../customers/routes.ts";
import { eventRoutes } from "../events/routes.ts";
import { creditNoteRoutes } from "../invoices/credit-note-routes.ts";
import { invoiceItemRoutes } from "../invoices/item-routes.ts";
import { invoiceRoutes } from "../invoices/routes.ts";
import { portalRoutes } from "../portal/routes.ts";
import { priceRoutes } from "../price-routes.ts";
import { subscriptionRoutes } from "../subscriptions/routes.ts";
import { testClockRoutes } from "../test-clocks.ts";
import type { Route } from "./route.ts";

const ROUTES: Route[] = [
  ...customerRoutes,
  ...cardRoutes,
  ...priceRoutes,
  ...subscriptionRoutes,
  ...invoiceRoutes,
  ...invoiceItemRoutes,
  ...creditNoteRoutes,
  ...portalRoutes,
  ...eventRoutes,
  ...testClockRoutes,
];

const MATCHERS = ROUTES.map((route) => ({
  route,
  pattern: new RegExp(`^${route.name.replace("{id}", "([^/]+)")}$`),
}));

export function matchRoute(method: string, path: string): { route: Route; id: string } | undefined {
  for (const { route, pattern } of MATCHERS) {
    const match = pattern.exec(`${method} ${path}`);
    if (match) return { route, id: match[1] ?? "" };
  }
  return undefined;
}
