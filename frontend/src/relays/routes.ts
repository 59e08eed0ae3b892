import type { RouteDefinition } from "@solidjs/router";
import { lazy } from "solid-js";

export const relayRoutes: RouteDefinition[] = [
  { path: "/app", component: lazy(() => import("./relays-page.tsx")) },
];
