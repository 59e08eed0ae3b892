import CircleCheck from "lucide-solid/icons/circle-check";
import Warning from "lucide-solid/icons/triangle-exclamation-point";
import { createSignal, For, Show } from "solid-js";
import { errorMessage } from "../api/api-error.ts";

type Toast = { text: string; failed: boolean };

const [toasts, setToasts] = createSignal<Toast[]>([]);

function show(next: Toast, milliseconds: number): void {
  setToasts((shown) => [...shown.filter(({ text }) => text !== next.text).slice(-2), next]);
  setTimeout(() => setToasts((shown) => shown.filter((other) => other !== next)), milliseconds);
}

export function toast(text: string): void {
  show({ text, failed: false }, 4000);
}

export function toastError(error: unknown): void {
  show({ text: errorMessage(error), failed: true }, 9000);
}

export function Toasts() {
  return (
    <div
      role="log"
      aria-label="Notifications"
      // Kobalte hides the rest of the page from screen readers behind a dialog, except for this.
      data-live-announcer="true"
      // On a phone, a dialog has its buttons at the bottom.
      class="pointer-events-none fixed inset-x-4 z-50 flex flex-col items-center gap-2 max-sm:top-4 sm:bottom-4 sm:items-end print:hidden"
    >
      <For each={toasts()}>
        {({ text, failed }) => (
          <div class="flex max-w-full gap-2.5 rounded-xl bg-ink px-4 py-3 font-medium text-card shadow-lg motion-safe:animate-appear sm:max-w-sm">
            <Show
              when={failed}
              fallback={<CircleCheck class="mt-0.5 size-4 shrink-0 text-good-soft" />}
            >
              <Warning class="mt-0.5 size-4 shrink-0 text-bad-soft" />
            </Show>
            <p class="min-w-0">{text}</p>
          </div>
        )}
      </For>
    </div>
  );
}
