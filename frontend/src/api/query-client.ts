import { type Query, QueryClient } from "@tanstack/solid-query";
import { ApiError } from "./api-error.ts";

/** A refusal would only be repeated, and a signer would prompt again. */
function isWorthRetrying(failures: number, error: Error): boolean {
  return (
    failures < 2 && error instanceof ApiError && (error.code === "offline" || error.status >= 500)
  );
}

export const queryClient = new QueryClient({
  defaultOptions: {
    // The browser's idea of being offline must not stop requests to a server on this machine.
    queries: { retry: isWorthRetrying, staleTime: 5000, networkMode: "always" },
    mutations: { networkMode: "always" },
  },
});

function isPrivate(query: Query): boolean {
  return query.queryKey[0] !== "public";
}

export function forgetPrivateQueries(): void {
  queryClient.removeQueries({ predicate: isPrivate });
}

/** After a change that can show anywhere, such as a payment. */
export function refreshPrivateQueries(): Promise<void> {
  return queryClient.invalidateQueries({
    predicate: (query) => isPrivate(query) && !query.meta?.refreshesItself,
  });
}
