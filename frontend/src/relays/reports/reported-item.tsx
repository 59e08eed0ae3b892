import Flag from "lucide-solid/icons/flag";
import { createSignal, For, Show } from "solid-js";
import { formatRelative } from "../../format/date.ts";
import { plural } from "../../format/quantity.ts";
import { Person, personName } from "../../profiles/person.tsx";
import { useProfiles } from "../../profiles/profiles.ts";
import { Button } from "../../ui/button.tsx";
import { useRelay } from "../current-relay.ts";
import type { Report, Reported } from "../management-methods.ts";
import { fileUrl } from "../relay-labels.ts";

const REPORTS_SHOWN = 5;
const EXCERPT_LENGTH = 600;

/** NIP-56's report types. */
const COMPLAINTS = new Map([
  ["nudity", "for nudity"],
  ["malware", "for harmful software"],
  ["profanity", "for abusive language"],
  ["illegal", "as illegal"],
  ["spam", "as spam"],
  ["impersonation", "for impersonation"],
]);

type Props = {
  item: Reported;
  onDismiss: () => void;
  onErase: () => void;
  onEraseFiles: (hashes: string[]) => void;
  onBan: (pubkey: string) => void;
};

function subjectOf({ event }: Reported, { blobs }: Report): string {
  if (blobs.length > 0) return blobs.length === 1 ? "this file" : "these files";
  return event ? "this post" : "this person";
}

export function ReportedItem(props: Props) {
  const relay = useRelay();
  const unshown = () => props.item.reports.length - REPORTS_SHOWN;
  const hashes = () => [...new Set(props.item.reports.flatMap(({ blobs }) => blobs))];
  return (
    <li class="flex flex-col gap-3 p-5">
      <div class="flex items-center justify-between gap-4 empty:hidden">
        <Show when={props.item.pubkey}>{(author) => <Person pubkey={author()} />}</Show>
        <Show when={props.item.event}>
          {(post) => (
            <span class="shrink-0 text-[13px] text-muted">{formatRelative(post().created_at)}</span>
          )}
        </Show>
      </div>
      <Show when={props.item.event}>{(post) => <Quote text={post().content} />}</Show>
      <Files hashes={hashes()} />
      <ul class="flex flex-col gap-1.5">
        <For each={props.item.reports.slice(0, REPORTS_SHOWN)}>
          {(report) => <ReportLine report={report} subject={subjectOf(props.item, report)} />}
        </For>
        <Show when={unshown() > 0}>
          <li class="pl-6 text-muted">and {plural(unshown(), "more report")}</li>
        </Show>
      </ul>
      <div class="mt-1 flex flex-wrap gap-2">
        <Button size="sm" onClick={() => props.onDismiss()}>
          Dismiss
        </Button>
        <Show when={props.item.event}>
          <Button size="sm" onClick={() => props.onErase()}>
            Erase post
          </Button>
        </Show>
        <Show when={hashes().length > 0}>
          <Button size="sm" onClick={() => props.onEraseFiles(hashes())}>
            {hashes().length === 1 ? "Erase file" : "Erase files"}
          </Button>
        </Show>
        <Show when={props.item.pubkey !== relay().tenant && props.item.pubkey}>
          {(author) => (
            <Button size="sm" onClick={() => props.onBan(author())}>
              <span class="text-bad">{props.item.event ? "Erase and ban" : "Ban"}</span>
            </Button>
          )}
        </Show>
      </div>
    </li>
  );
}

function Quote(props: { text: string }) {
  const [whole, setWhole] = createSignal(props.text.length <= EXCERPT_LENGTH);
  return (
    <blockquote class="overflow-hidden whitespace-pre-wrap rounded-lg border bg-subtle/60 px-4 py-3">
      {whole()
        ? props.text || "This post has no text."
        : `${props.text.slice(0, EXCERPT_LENGTH)}… `}
      <Show when={!whole()}>
        <button type="button" class="link" onClick={() => setWhole(true)}>
          Show all
        </button>
      </Show>
    </blockquote>
  );
}

/** Links and no previews, since a moderator should choose when to look at what was reported. */
function Files(props: { hashes: string[] }) {
  const relay = useRelay();
  return (
    <div class="flex flex-wrap gap-x-4 gap-y-1 empty:hidden">
      <For each={props.hashes}>
        {(hash) => (
          <a href={fileUrl(relay(), hash)} target="_blank" rel="noreferrer" class="link">
            Open file {hash.slice(0, 8)}
          </a>
        )}
      </For>
    </div>
  );
}

function ReportLine(props: { report: Report; subject: string }) {
  useProfiles(() => [props.report.reporter]);
  return (
    <li class="flex gap-2.5 text-muted">
      <Flag class="mt-0.75 size-3.5 shrink-0 text-warn" />
      <p class="line-clamp-4 min-w-0">
        <bdi class="font-medium text-ink">{personName(props.report.reporter)}</bdi> reported{" "}
        {[props.subject, COMPLAINTS.get(props.report.type)].filter(Boolean).join(" ")},{" "}
        {formatRelative(props.report.created_at)}
        {props.report.content && `: “${props.report.content}”`}
      </p>
    </li>
  );
}
