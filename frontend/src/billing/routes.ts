import type { RouteDefinition } from "@solidjs/router";
import { lazy } from "solid-js";

export const billingRoutes: RouteDefinition[] = [
  { path: "/app/billing", component: lazy(() => import("./billing-page.tsx")) },
  { path: "/app/invoices/:id", component: lazy(() => import("./invoice-page.tsx")) },
];
