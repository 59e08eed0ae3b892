import ChevronDown from "lucide-solid/icons/chevron-down";
import { type ComponentProps, createUniqueId, For, type JSX, Show, splitProps } from "solid-js";

type Labelling = {
  label: string;
  hideLabel?: boolean;
  hint?: JSX.Element;
  error?: string | undefined;
  class?: string;
};

const LABELLING = ["label", "hideLabel", "hint", "error", "class"] as const;

// 16 px on phones: iOS zooms in on anything smaller.
const CONTROL =
  "w-full min-w-0 bg-transparent px-3 text-base outline-none placeholder:text-muted/80 disabled:cursor-not-allowed disabled:text-muted sm:text-sm";

type ControlProps = { id: string; "aria-invalid": boolean; "aria-describedby": string };

function Field(props: Labelling & { children: (control: () => ControlProps) => JSX.Element }) {
  const id = createUniqueId();
  const control = () => ({
    id,
    "aria-invalid": Boolean(props.error),
    "aria-describedby": `${id}-note`,
  });
  return (
    <div class={`min-w-0 ${props.class ?? ""}`}>
      <label for={id} class={props.hideLabel ? "sr-only" : "mb-1.5 block font-medium"}>
        {props.label}
      </label>
      <div
        class="relative flex overflow-hidden rounded-lg border bg-card shadow-xs -outline-offset-1 focus-within:outline-2 has-disabled:bg-subtle"
        classList={{
          "border-bad outline-bad": Boolean(props.error),
          "border-line-strong outline-accent": !props.error,
        }}
      >
        {props.children(control)}
      </div>
      <div id={`${id}-note`} class="text-[13px] text-muted not-empty:mt-1.5">
        <Show when={props.error} fallback={props.hint}>
          <p role="alert" class="text-bad">
            {props.error}
          </p>
        </Show>
      </div>
    </div>
  );
}

type TextFieldProps = Labelling & {
  value: string;
  onInput: (text: string) => void;
  suffix?: string;
  multiline?: boolean;
} & Omit<ComponentProps<"input">, "onInput" | "value">;

export function TextField(props: TextFieldProps) {
  const [labelling, own, input] = splitProps(props, LABELLING, ["onInput", "suffix", "multiline"]);
  const report = (event: { currentTarget: { value: string } }) =>
    own.onInput(event.currentTarget.value);
  return (
    <Field {...labelling}>
      {(control) => (
        <>
          <Show
            when={own.multiline}
            fallback={
              <input {...input} {...control()} onInput={report} class={`${CONTROL} h-8.5`} />
            }
          >
            <textarea
              {...control()}
              rows={3}
              name={input.name}
              value={input.value}
              placeholder={input.placeholder}
              maxLength={input.maxLength}
              disabled={input.disabled}
              onInput={report}
              class={`${CONTROL} py-2`}
            />
          </Show>
          <Show when={own.suffix}>
            <span class="max-w-1/2 shrink-0 truncate border-l bg-subtle px-3 text-muted leading-8.5">
              {own.suffix}
            </span>
          </Show>
        </>
      )}
    </Field>
  );
}

type SelectFieldProps<Value> = Labelling & {
  value: Value;
  options: readonly { value: Value; label: string }[];
  onChange: (value: Value) => void;
};

export function SelectField<Value>(props: SelectFieldProps<Value>) {
  const [labelling] = splitProps(props, LABELLING);
  const choose = (index: number) => {
    const option = props.options[index];
    if (option) props.onChange(option.value);
  };
  return (
    <Field {...labelling}>
      {(control) => (
        <>
          <select
            {...control()}
            onChange={(event) => choose(event.currentTarget.selectedIndex)}
            class={`${CONTROL} h-8.5 appearance-none pr-9 *:bg-card`}
          >
            <For each={props.options}>
              {(option) => <option selected={option.value === props.value}>{option.label}</option>}
            </For>
          </select>
          <ChevronDown class="pointer-events-none absolute top-2.25 right-2.5 size-4 text-muted" />
        </>
      )}
    </Field>
  );
}
