import type { RouteDefinition } from "@solidjs/router";

export const billingRoutes: RouteDefinition[] = [];
