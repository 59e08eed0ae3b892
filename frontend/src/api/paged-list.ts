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
  /** Whether to ask again each time that it is shown, however recent the last answer. */
  alwaysFresh?: boolean;
}

/** A list that grows by a page on demand. Its rows stay while a new search is under way. */
export function usePages<Data, Item>(listing: () => Listing, rowsOf: (data: Data) => Item[]) {
  return useInfiniteQuery(() => {
    const { path, query, key = "id", refreshEvery, alwaysFresh } = listing();
    return {
      queryKey: ["list", path, query ?? {}],
      queryFn: ({ pageParam }) =>
        api.page<Data>(path, { limit: PAGE_SIZE, ...query, cursor: pageParam }),
      initialPageParam: "",
      getNextPageParam: (page: Page<Data>) => page.next_cursor,
      select: ({ pages }) => pages.flatMap((page) => rowsOf(page.data)),
      placeholderData: keepPreviousData,
      refetchInterval: refreshEvery,
      refetchOnMount: alwaysFresh ? "always" : true,
      // Rows keep their elements, and so the keyboard's focus, when the list is refreshed.
      reconcile: key,
    };
  });
}

/** For a route whose `data` is the rows themselves. */
export function usePagedList<Item>(listing: () => Listing) {
  return usePages(listing, (rows: Item[]) => rows);
}

export type PagedList<Item> = ReturnType<typeof usePagedList<Item>>;
