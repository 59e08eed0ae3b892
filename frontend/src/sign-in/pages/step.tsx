import ArrowLeft from "lucide-solid/icons/arrow-left";
import { type JSX, Show } from "solid-js";
import { useDocumentTitle } from "../../ui/document-title.ts";
import { signInPath } from "../sign-in-path.ts";
import { useWanted } from "./use-sign-in.ts";

type Props = { title: string; description?: string; first?: boolean; children: JSX.Element };

export function Step(props: Props) {
  const wanted = useWanted();
  useDocumentTitle(() => props.title);
  return (
    <>
      <h1 class="text-center font-semibold text-2xl tracking-tight">{props.title}</h1>
      <p class="mt-2 text-balance text-center text-muted">{props.description}</p>
      <div class="panel mt-6 flex flex-col gap-5 p-5 sm:p-6">{props.children}</div>
      <Show when={!props.first}>
        <a
          href={signInPath(wanted())}
          class="mx-auto mt-6 flex w-fit items-center gap-1.5 rounded text-muted hover:text-ink"
        >
          <ArrowLeft class="size-4" />
          Other ways to sign in
        </a>
      </Show>
    </>
  );
}
