import type { ParentProps } from "solid-js";
import type { Action } from "./action.ts";

export function Form(props: ParentProps<{ action: Action; class?: string }>) {
  const submit = (event: SubmitEvent) => {
    event.preventDefault();
    if (!props.action.busy()) void props.action.run();
  };
  return (
    <form noValidate onSubmit={submit} onInput={() => props.action.clear()} class={props.class}>
      {props.children}
    </form>
  );
}
