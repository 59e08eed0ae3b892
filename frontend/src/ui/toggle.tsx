import { createUniqueId, type JSX } from "solid-js";

type Props = {
  label: string;
  description?: JSX.Element;
  checked: boolean;
  disabled?: boolean;
  onChange: (checked: boolean) => void;
};

export function Toggle(props: Props) {
  const id = createUniqueId();
  return (
    <div class="flex items-start justify-between gap-6">
      <div class="min-w-0">
        <label for={id} class="font-medium">
          {props.label}
        </label>
        <p id={`${id}-note`} class="mt-0.5 text-muted">
          {props.description}
        </p>
      </div>
      <button
        id={id}
        type="button"
        role="switch"
        aria-checked={props.checked}
        aria-describedby={`${id}-note`}
        disabled={props.disabled}
        onClick={() => props.onChange(!props.checked)}
        class="group h-6 w-10 shrink-0 rounded-full bg-line-strong p-0.5 disabled:cursor-not-allowed disabled:opacity-45 aria-checked:bg-accent"
      >
        <span class="block size-5 rounded-full bg-white shadow-sm group-aria-checked:translate-x-4 motion-safe:transition-transform" />
      </button>
    </div>
  );
}
