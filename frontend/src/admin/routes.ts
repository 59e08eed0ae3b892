import type { RouteDefinition } from "@solidjs/router";

export const adminRoutes: RouteDefinition[] = [];
