import { type ComponentProps, Show, splitProps } from "solid-js";
import { Spinner } from "./spinner.tsx";

const variants = {
  primary: "bg-accent text-on-accent shadow-xs hover:bg-accent-ink",
  secondary: "border border-line-strong bg-card text-ink shadow-xs hover:bg-subtle",
  ghost: "text-muted hover:bg-subtle hover:text-ink",
  danger: "bg-bad text-card shadow-xs hover:brightness-95",
};

const sizes = {
  sm: "h-8 gap-1.5 px-2.5 text-[13px]",
  md: "h-9 gap-2 px-3.5 text-sm",
  lg: "h-11 gap-2 px-5 text-[15px]",
  icon: "size-8",
};

type Look = { variant?: keyof typeof variants; size?: keyof typeof sizes; class?: string };

export function buttonClass(look: Look = {}): string {
  return [
    "inline-flex shrink-0 items-center justify-center whitespace-nowrap rounded-lg font-medium",
    "disabled:cursor-not-allowed disabled:opacity-50 [&>svg]:size-4 [&>svg]:shrink-0",
    "aria-disabled:cursor-wait aria-disabled:[&>svg]:hidden",
    variants[look.variant ?? "secondary"],
    sizes[look.size ?? "md"],
    look.class ?? "",
  ].join(" ");
}

/** While `busy` it ignores presses but stays enabled, so the keyboard's focus is not lost. */
export function Button(props: Look & { busy?: boolean } & ComponentProps<"button">) {
  const [own, rest] = splitProps(props, ["variant", "size", "class", "busy", "children"]);
  const ignoreWhileBusy = (click: MouseEvent) => {
    if (!own.busy) return;
    click.preventDefault();
    click.stopPropagation();
  };
  return (
    <button
      type="button"
      {...rest}
      on:click={ignoreWhileBusy}
      aria-disabled={own.busy || undefined}
      class={buttonClass(own)}
    >
      <Show when={own.busy}>
        <Spinner />
      </Show>
      {own.children}
    </button>
  );
}

export function ButtonLink(props: Look & ComponentProps<"a">) {
  const [look, rest] = splitProps(props, ["variant", "size", "class"]);
  return <a {...rest} class={buttonClass(look)} />;
}
