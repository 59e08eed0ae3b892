import type { FailingJob } from "@moorage/spec/admin";
import RotateCw from "lucide-solid/icons/rotate-cw";
import { Show } from "solid-js";
import { api } from "../api/client.ts";
import { refreshPrivateQueries } from "../api/query-client.ts";
import { formatDateTime } from "../format/date.ts";
import { formatCount } from "../format/quantity.ts";
import { createAction } from "../ui/action.ts";
import { Button } from "../ui/button.tsx";
import { Card } from "../ui/card.tsx";
import { type Column, Table } from "../ui/table.tsx";
import { toast, toastError } from "../ui/toast.tsx";
import { AllClear } from "./all-clear.tsx";

async function retryJob(id: number): Promise<void> {
  await api.post(`/admin/jobs/${id}/retry`);
  toast("Trying again. The job leaves this list when it succeeds.");
  await refreshPrivateQueries();
}

function Retry(props: { job: FailingJob }) {
  const retry = createAction(() => retryJob(props.job.id).catch(toastError));
  return (
    <Button size="sm" busy={retry.busy()} onClick={retry.run}>
      <RotateCw />
      Retry
    </Button>
  );
}

const columns: Column<FailingJob>[] = [
  {
    header: "Job",
    cell: (job) => (
      <>
        <p class="flex flex-wrap items-baseline gap-x-2">
          <span class="font-medium first-letter:uppercase">{job.kind.replace(/[-_]/g, " ")}</span>
          <code class="truncate text-muted text-xs">{job.key}</code>
        </p>
        <p class="text-[13px] text-bad">{job.error}</p>
      </>
    ),
  },
  { header: "Tries", align: "right", wide: true, cell: (job) => <>{formatCount(job.attempts)}</> },
  {
    header: "Next try",
    wide: true,
    cell: (job) => <span class="text-muted">{formatDateTime(job.run_at)}</span>,
  },
  { header: "Actions", hideHeader: true, align: "right", cell: (job) => <Retry job={job} /> },
];

export function FailingJobs(props: { jobs: readonly FailingJob[] }) {
  return (
    <Card
      flush
      title="Failing jobs"
      description="Background work that has not succeeded yet. Each keeps trying by itself."
    >
      <Show when={props.jobs.length > 0} fallback={<AllClear>No job is failing.</AllClear>}>
        <Table label="Failing jobs" rows={props.jobs} columns={columns} />
      </Show>
    </Card>
  );
}
