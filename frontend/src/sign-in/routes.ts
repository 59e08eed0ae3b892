import type { RouteDefinition } from "@solidjs/router";

export const signInRoutes: RouteDefinition[] = [];
