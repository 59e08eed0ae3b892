import { createEffect, createSignal } from "solid-js";

const [pageTitle, setPageTitle] = createSignal("");

/** What the open page calls itself; the shell adds the platform's name. */
export { pageTitle };

export function useDocumentTitle(title: () => string): void {
  createEffect(() => setPageTitle(title()));
}
