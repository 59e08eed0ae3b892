import { Show } from "solid-js";
import { errorMessage } from "../api/api-error.ts";
import { Callout } from "./callout.tsx";

/** Why an action failed, or nothing while it has not. */
export function Failure(props: { error: unknown }) {
  return (
    <Show when={props.error}>
      <Callout tone="bad">{errorMessage(props.error)}</Callout>
    </Show>
  );
}
