import { type ParentProps, Show } from "solid-js";
import type { Action } from "./action.ts";
import { Callout } from "./callout.tsx";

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

/** Why an action failed, when no one field is at fault. */
export function ActionError(props: { action: Pick<Action, "error"> }) {
  return (
    <Show when={props.action.error()}>
      <Callout tone="bad">{props.action.error()}</Callout>
    </Show>
  );
}
