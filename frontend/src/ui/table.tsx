import { For, type JSX } from "solid-js";

export type Column<Row> = {
  header: string;
  cell: (row: Row) => JSX.Element;
  align?: "right";
  /** Left out on phones. */
  wide?: boolean;
  /** For a column of buttons: only screen readers get its header. */
  hideHeader?: boolean;
};

type Props<Row> = { label: string; rows: readonly Row[]; columns: Column<Row>[] };

/** The first column takes the room that is left, and its content should truncate or wrap. */
export function Table<Row>(props: Props<Row>) {
  const cellClass = (column: Column<Row>) =>
    [
      "px-2 first:w-full first:max-w-0 first:pl-5 last:pr-5 not-first:whitespace-nowrap sm:px-4",
      column.align === "right" ? "text-right tabular-nums" : "text-left",
      column.wide ? "max-md:hidden" : "",
    ].join(" ");
  return (
    <table aria-label={props.label} class="w-full">
      <thead>
        <tr>
          <For each={props.columns}>
            {(column) => (
              <th scope="col" class={`h-10 font-medium text-muted text-xs ${cellClass(column)}`}>
                <span classList={{ "sr-only": column.hideHeader }}>{column.header}</span>
              </th>
            )}
          </For>
        </tr>
      </thead>
      <tbody>
        <For each={props.rows}>
          {(row) => (
            <tr class="border-t">
              <For each={props.columns}>
                {(column) => <td class={`py-3 ${cellClass(column)}`}>{column.cell(row)}</td>}
              </For>
            </tr>
          )}
        </For>
      </tbody>
    </table>
  );
}
