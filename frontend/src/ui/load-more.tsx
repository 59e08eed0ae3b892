import { createSignal, Show } from "solid-js";
import { Button } from "./button.tsx";

type Pages = { hasNextPage: boolean; isFetchingNextPage?: boolean; fetchNextPage: () => unknown };

export function LoadMore(props: { query: Pages }) {
  return (
    <Show when={props.query.hasNextPage}>
      <div class="flex justify-center border-t p-3">
        <Button
          variant="ghost"
          busy={props.query.isFetchingNextPage}
          onClick={() => props.query.fetchNextPage()}
        >
          Show more
        </Button>
      </div>
    </Show>
  );
}

/** Reveals a long list that is already in memory a page at a time. */
export function createPages<Row>(rows: () => readonly Row[], size = 50) {
  const [limit, setLimit] = createSignal(size);
  return {
    shown: () => rows().slice(0, limit()),
    get hasNextPage() {
      return rows().length > limit();
    },
    fetchNextPage: () => setLimit(limit() + size),
  };
}
