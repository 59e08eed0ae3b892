import type { RouteDefinition } from "@solidjs/router";
import { lazy } from "solid-js";
import { SIGN_IN_PATH } from "./sign-in-path.ts";

export const signInRoutes: RouteDefinition[] = [
  {
    path: SIGN_IN_PATH,
    component: lazy(() => import("./pages/sign-in-layout.tsx")),
    children: [
      { path: "/", component: lazy(() => import("./pages/choose-way.tsx")) },
      { path: "/new", component: lazy(() => import("./pages/create-key.tsx")) },
      { path: "/connect", component: lazy(() => import("./pages/connect-app.tsx")) },
      { path: "/password", component: lazy(() => import("./pages/noas-form.tsx")) },
      { path: "/keycast", component: lazy(() => import("./pages/keycast-return.tsx")) },
    ],
  },
];
