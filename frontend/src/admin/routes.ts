import type { RouteDefinition } from "@solidjs/router";
import { lazy } from "solid-js";

export const adminRoutes: RouteDefinition[] = [
  {
    path: "/app/admin",
    component: lazy(() => import("./require-admin.tsx")),
    children: [
      { path: "/tenants/:pubkey", component: lazy(() => import("./tenant-page.tsx")) },
      {
        component: lazy(() => import("./admin-layout.tsx")),
        children: [
          { path: "/", component: lazy(() => import("./overview-page.tsx")) },
          { path: "/tenants", component: lazy(() => import("./tenants-page.tsx")) },
          { path: "/relays", component: lazy(() => import("./relays-page.tsx")) },
          { path: "/invoices", component: lazy(() => import("./invoices-page.tsx")) },
        ],
      },
    ],
  },
];
