import type { ImportReport } from "@moorage/spec/relay-contents";
import Upload from "lucide-solid/icons/upload";
import { createSignal, For, Show } from "solid-js";
import { api } from "../../api/client.ts";
import { refreshPrivateQueries } from "../../api/query-client.ts";
import { formatBytes, formatCount, plural } from "../../format/quantity.ts";
import { createAction } from "../../ui/action.ts";
import { Button } from "../../ui/button.tsx";
import { Callout } from "../../ui/callout.tsx";
import { Card } from "../../ui/card.tsx";
import { Failure } from "../../ui/failure.tsx";
import { Form } from "../../ui/form.tsx";
import { Meter } from "../../ui/meter.tsx";
import { useRelay, useRelayPlan } from "../current-relay.ts";

const ERRORS_SHOWN = 20;

export function ImportCard() {
  const { id } = useRelay()();
  const plan = useRelayPlan();
  const [file, setFile] = createSignal<File>();
  const [sent, setSent] = createSignal(0);
  const [report, setReport] = createSignal<ImportReport>();

  const importing = createAction(async () => {
    const chosen = file();
    if (!chosen) throw new Error("Choose a file first.");
    const room = plan()?.storage_bytes;
    if (room && chosen.size > room) {
      throw new Error(`The file is larger than your plan's ${formatBytes(room)} of storage.`);
    }
    setSent(0);
    setReport(undefined);
    const upload = api.upload<ImportReport>(`/relays/${id}/import`, chosen, setSent);
    setReport(await upload.finally(() => void refreshPrivateQueries()));
  });

  return (
    <Form action={importing}>
      <Card
        title="Import"
        description="Bring in the history of another relay. Nothing here is replaced by an older copy, and importing a file twice does no harm."
        footer={
          <Button type="submit" variant="primary" busy={importing.busy()} disabled={!file()}>
            Import
          </Button>
        }
      >
        <div class="flex flex-col gap-4">
          <FilePicker file={file()} disabled={importing.busy()} onChange={setFile} />
          <Show when={importing.busy()}>
            <Meter label="Import progress" fraction={sent()} />
            <p role="status" class="text-muted">
              {sent() < 1 ? "Sending the file." : "Checking the last posts."} Keep this page open.
            </p>
          </Show>
          <Show when={report()}>{(done) => <Outcome report={done()} />}</Show>
          <Failure error={importing.error()} />
        </div>
      </Card>
    </Form>
  );
}

type PickerProps = {
  file: File | undefined;
  disabled: boolean;
  onChange: (file: File | undefined) => void;
};

/** The input covers the whole box unseen, so dropping a file on it needs no code. */
function FilePicker(props: PickerProps) {
  return (
    <div class="relative flex flex-col items-center rounded-xl border border-line-strong border-dashed px-4 py-8 text-center outline-accent hover:bg-subtle/60 has-focus-visible:outline-2">
      <Upload class="mb-2 size-5 text-muted" />
      <p class="max-w-full truncate font-medium">
        {props.file?.name ?? "Choose a file, or drop it here"}
      </p>
      <p class="text-[13px] text-muted">
        {props.file ? formatBytes(props.file.size) : "A .jsonl export from here, strfry or zooid"}
      </p>
      <input
        type="file"
        aria-label="File to import"
        disabled={props.disabled}
        onChange={(event) => props.onChange(event.currentTarget.files?.[0])}
        class="absolute inset-0 size-full cursor-pointer opacity-0"
      />
    </div>
  );
}

function Outcome(props: { report: ImportReport }) {
  const shown = () => props.report.errors.slice(0, ERRORS_SHOWN);
  return (
    <Callout
      tone={props.report.rejected > 0 ? "warn" : "good"}
      title={`Imported ${plural(props.report.imported, "post")}`}
    >
      <p>
        {formatCount(props.report.duplicates)} already here, {plural(props.report.rejected, "line")}{" "}
        skipped.
      </p>
      <ul class="text-[13px] not-empty:mt-2">
        <For each={shown()}>
          {({ line, error }) => (
            <li>
              Line {formatCount(line)}: {error}
            </li>
          )}
        </For>
        <Show when={props.report.rejected > shown().length}>
          <li>and {formatCount(props.report.rejected - shown().length)} more</li>
        </Show>
      </ul>
    </Callout>
  );
}
