import type { RouteDefinition } from "@solidjs/router";
import { lazy } from "solid-js";
import { RelaysPage } from "./relays-page.tsx";

const settingsRoutes: RouteDefinition[] = [
  { path: "/", component: lazy(() => import("./settings/general-page.tsx")) },
  { path: "/access", component: lazy(() => import("./settings/access-page.tsx")) },
  { path: "/membership", component: lazy(() => import("../membership/membership-page.tsx")) },
  { path: "/plan", component: lazy(() => import("./settings/plan-page.tsx")) },
  { path: "/domain", component: lazy(() => import("./settings/domain-page.tsx")) },
  { path: "/data", component: lazy(() => import("./settings/data-page.tsx")) },
];

export const relayRoutes: RouteDefinition[] = [
  // Not lazy: nearly every page shares its parts, which would otherwise be dozens of tiny files.
  { path: "/app", component: RelaysPage },
  { path: "/app/relays/new", component: lazy(() => import("./create/new-relay-page.tsx")) },
  {
    path: "/app/relays/:id",
    component: lazy(() => import("./relay-layout.tsx")),
    children: [
      { path: "/", component: lazy(() => import("./overview/overview-page.tsx")) },
      { path: "/members", component: lazy(() => import("./members/members-page.tsx")) },
      { path: "/invites", component: lazy(() => import("./invites/invites-page.tsx")) },
      { path: "/groups", component: lazy(() => import("./groups/groups-page.tsx")) },
      { path: "/reports", component: lazy(() => import("./reports/reports-page.tsx")) },
      { path: "/activity", component: lazy(() => import("./activity/activity-page.tsx")) },
      {
        path: "/settings",
        component: lazy(() => import("./settings/settings-layout.tsx")),
        children: settingsRoutes,
      },
    ],
  },
];
