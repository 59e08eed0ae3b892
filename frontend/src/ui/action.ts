import { createSignal } from "solid-js";
import { ApiError, errorMessage } from "../api/api-error.ts";

/**
 * The state of something a person asked for. A failure that names one of `fields` is offered
 * through `errorAt`, to show beside that input; any other through `error`.
 */
export function createAction<Args extends unknown[]>(
  act: (...args: Args) => unknown,
  fields: string[] = [],
) {
  const [busy, setBusy] = createSignal(false);
  const [failure, setFailure] = createSignal<{ message: string; field: string | undefined }>();

  async function run(...args: Args): Promise<void> {
    setBusy(true);
    setFailure(undefined);
    try {
      await act(...args);
    } catch (error) {
      const field = fields.find((name) => error instanceof ApiError && error.field === name);
      setFailure({ message: errorMessage(error), field });
      if (field) document.getElementsByName(field)[0]?.focus();
    } finally {
      setBusy(false);
    }
  }

  const errorAt = (field?: string) => (failure()?.field === field ? failure()?.message : undefined);
  return { run, busy, errorAt, error: () => errorAt(), clear: () => setFailure(undefined) };
}

export type Action = ReturnType<typeof createAction<[]>>;

/** For a check in the browser, so that it shows where the API's own would. */
export function invalidField(field: string, message: string): ApiError {
  return new ApiError(message, "invalid-field", 0, field);
}
