import Download from "lucide-solid/icons/download";
import { createSignal, Show } from "solid-js";
import { api } from "../../api/client.ts";
import { formatBytes } from "../../format/quantity.ts";
import { createAction } from "../../ui/action.ts";
import { Button } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { Failure } from "../../ui/failure.tsx";
import { chooseDestination } from "../../ui/save-stream.ts";
import { useRelay } from "../current-relay.ts";
import { ImportCard } from "./import-card.tsx";

export default function DataPage() {
  return (
    <>
      <ExportCard />
      <ImportCard />
    </>
  );
}

function counting(onBytes: (received: number) => void) {
  let received = 0;
  return new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      received += chunk.length;
      onBytes(received);
      output.enqueue(chunk);
    },
  });
}

function ExportCard() {
  const relay = useRelay();
  const [received, setReceived] = createSignal(0);
  const exporting = createAction(async () => {
    const { id, subdomain } = relay();
    setReceived(0);
    const save = await chooseDestination(`${subdomain}.jsonl`);
    if (!save) return;
    const events = await api.stream(`/relays/${id}/export`);
    await save(events.pipeThrough(counting(setReceived))).catch(() => {
      throw new Error("The download broke off, so nothing was saved. Try again.");
    });
  });
  const footer = (
    <>
      <Show when={exporting.busy()}>
        <p class="text-muted tabular-nums">{formatBytes(received())} so far</p>
      </Show>
      <Button busy={exporting.busy()} onClick={() => exporting.run()}>
        <Download />
        Download export
      </Button>
    </>
  );
  return (
    <Card
      title="Export"
      description="Every post in one file, to keep or to take to another relay. It includes private groups, so keep it safe. Uploaded photos and files are not in it."
      footer={footer}
    >
      <Failure error={exporting.error()} />
    </Card>
  );
}
