import { useSearchParams } from "@solidjs/router";
import type { LucideIcon } from "lucide-solid";
import SearchX from "lucide-solid/icons/search-x";
import { type Accessor, type JSX, Show } from "solid-js";
import { usePagedList } from "../api/paged-list.ts";
import { Button } from "../ui/button.tsx";
import { Card } from "../ui/card.tsx";
import { SelectField } from "../ui/field.tsx";
import { LoadMore } from "../ui/load-more.tsx";
import { SearchField } from "../ui/search-field.tsx";
import { Empty, Loaded } from "../ui/states.tsx";

type Props<Item> = {
  noun: "tenants" | "relays" | "invoices";
  icon: LucideIcon;
  searchLabel: string;
  statuses?: { value: string; label: string }[];
  children: (items: Accessor<Item[]>) => JSX.Element;
};

/** A searchable, paged list. The search lives in the address, so it can be linked and gone back to. */
export function Directory<Item>(props: Props<Item>) {
  const [search, setSearch] = useSearchParams<{ q: string; status: string }>();
  const filter = (change: { q?: string; status?: string }) => setSearch(change, { replace: true });
  const status = () => props.statuses?.find(({ value }) => value === search.status)?.value ?? "";
  const list = usePagedList<Item>(() => ({
    path: `/${props.noun}`,
    key: props.noun === "tenants" ? "pubkey" : "id",
    query: { q: search.q?.trim(), status: status() },
  }));

  const none = () => (
    <Show
      when={search.q || status()}
      fallback={<Empty icon={props.icon} title={`No ${props.noun} yet`} />}
    >
      <Empty
        icon={SearchX}
        title={`No ${props.noun} match`}
        action={<Button onClick={() => filter({ q: "", status: "" })}>Show all</Button>}
      />
    </Show>
  );

  return (
    <div class="flex flex-col gap-4">
      <div class="flex flex-wrap gap-3">
        <SearchField
          label={props.searchLabel}
          value={search.q ?? ""}
          onInput={(q) => filter({ q })}
          delay={200}
          class="flex-1 basis-64"
        />
        <Show when={props.statuses}>
          {(statuses) => (
            <SelectField
              hideLabel
              label="Status"
              value={status()}
              options={[{ value: "", label: "Any status" }, ...statuses()]}
              onChange={(status) => filter({ status })}
              class="w-full sm:w-44"
            />
          )}
        </Show>
      </div>
      <Card flush>
        <Loaded query={list} rows={6}>
          {(items) => (
            <Show when={items().length > 0} fallback={none()}>
              {props.children(items)}
              <LoadMore query={list} />
            </Show>
          )}
        </Loaded>
      </Card>
    </div>
  );
}
