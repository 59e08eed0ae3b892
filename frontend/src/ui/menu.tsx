import { DropdownMenu } from "@kobalte/core/dropdown-menu";
import Ellipsis from "lucide-solid/icons/ellipsis";
import { For } from "solid-js";
import { buttonClass } from "./button.tsx";

export type MenuItem = { label: string; danger?: boolean; onSelect: () => void };

/** The actions of one row, behind a button with three dots. */
export function Menu(props: { label: string; items: MenuItem[] }) {
  let trigger: HTMLButtonElement | undefined;
  let chosen: MenuItem | undefined;
  // Acts once the menu is gone, so that a dialog it opens can hand the focus back to the button.
  const act = () => {
    const item = chosen;
    chosen = undefined;
    if (!item) return;
    setTimeout(() => {
      trigger?.focus();
      item.onSelect();
    });
  };
  return (
    <DropdownMenu placement="bottom-end" gutter={4} modal={false}>
      <DropdownMenu.Trigger
        ref={trigger}
        aria-label={props.label}
        class={buttonClass({ variant: "ghost", size: "icon", class: "align-middle" })}
      >
        <Ellipsis />
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          onCloseAutoFocus={act}
          class="panel z-30 min-w-44 p-1 shadow-lg outline-none"
        >
          <For each={props.items}>
            {(item) => (
              <DropdownMenu.Item
                onSelect={() => {
                  chosen = item;
                }}
                class="cursor-pointer rounded-lg px-3 py-2 outline-none data-highlighted:bg-subtle"
                classList={{ "text-bad": item.danger }}
              >
                {item.label}
              </DropdownMenu.Item>
            )}
          </For>
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu>
  );
}
