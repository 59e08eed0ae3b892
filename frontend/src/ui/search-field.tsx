import Search from "lucide-solid/icons/search";
import { onCleanup } from "solid-js";

type Props = {
  label: string;
  placeholder?: string;
  value: string;
  onInput: (text: string) => void;
  /** Milliseconds of quiet before `onInput`, for a search that asks the server. */
  delay?: number;
  class?: string;
};

export function SearchField(props: Props) {
  let timer: number | undefined;
  onCleanup(() => clearTimeout(timer));
  const report = (text: string) => {
    clearTimeout(timer);
    if (props.delay) timer = window.setTimeout(() => props.onInput(text), props.delay);
    else props.onInput(text);
  };
  return (
    <div class={`relative min-w-0 ${props.class ?? ""}`}>
      <Search class="pointer-events-none absolute top-2.5 left-3 size-4 text-muted" />
      <input
        type="search"
        aria-label={props.label}
        placeholder={props.placeholder ?? props.label}
        value={props.value}
        onInput={(event) => report(event.currentTarget.value)}
        class="h-9 w-full rounded-lg border border-line-strong bg-card pr-3 pl-9 text-base shadow-xs placeholder:text-muted/80 focus-visible:-outline-offset-1 sm:text-sm"
      />
    </div>
  );
}
