import { keepPreviousData, useInfiniteQuery } from "@tanstack/solid-query";
import { api, type Page, type Query } from "./client.ts";

const PAGE_SIZE = 25;

interface Listing {
  path: string;
  query?: Query;
  /** The field that tells rows apart, if it is not `id`. */
  key?: string;
  /** Milliseconds between refreshes, for a list that changes by itself. */
  refreshEvery?: number;
}

/** A list that grows by a page on demand. Its rows stay while a new search is under way. */
export function usePagedList<Item>(listing: () => Listing) {
  return useInfiniteQuery(() => {
    const { path, query, key = "id", refreshEvery } = listing();
    return {
      queryKey: ["list", path, query ?? {}],
      queryFn: ({ pageParam }) =>
        api.page<Item>(path, { limit: PAGE_SIZE, ...query, cursor: pageParam }),
      initialPageParam: "",
      getNextPageParam: (page: Page<Item>) => page.next_cursor,
      select: ({ pages }) => pages.flatMap((page) => page.data),
      placeholderData: keepPreviousData,
      refetchInterval: refreshEvery,
      // Rows keep their elements, and so the keyboard's focus, when the list is refreshed.
      reconcile: key,
    };
  });
}

export type PagedList<Item> = ReturnType<typeof usePagedList<Item>>;
