import type { RouteDefinition } from "@solidjs/router";
import { lazy } from "solid-js";
import { adminRoutes } from "../admin/routes.ts";
import { billingRoutes } from "../billing/routes.ts";
import { relayRoutes } from "../relays/routes.ts";
import { signInRoutes } from "../sign-in/routes.ts";
import { PublicShell, SignedInShell } from "./shell.tsx";

export const routes: RouteDefinition[] = [
  ...signInRoutes,
  { component: SignedInShell, children: [...relayRoutes, ...billingRoutes, ...adminRoutes] },
  {
    component: PublicShell,
    children: [
      { path: "/", component: lazy(() => import("../front/front-page.tsx")) },
      { path: "/app/join/:id", component: lazy(() => import("../join/join-page.tsx")) },
      { path: "*unknown", component: lazy(() => import("./not-found-page.tsx")) },
    ],
  },
];
