import type { DnsRecord, Relay } from "@moorage/spec/relay";
import { createSignal, For, Show } from "solid-js";
import { api } from "../../api/client.ts";
import { useSite } from "../../api/site.ts";
import { createAction } from "../../ui/action.ts";
import { Badge } from "../../ui/badge.tsx";
import { Button } from "../../ui/button.tsx";
import { Callout } from "../../ui/callout.tsx";
import { Card } from "../../ui/card.tsx";
import { Confirm } from "../../ui/confirm.tsx";
import { CopyField } from "../../ui/copy-button.tsx";
import { Failure } from "../../ui/failure.tsx";
import { toast, toastError } from "../../ui/toast.tsx";
import { useRelay } from "../current-relay.ts";
import { adoptRelay, updateRelay } from "../relay-queries.ts";

export function DomainRecords() {
  const relay = useRelay();
  const site = useSite();
  const verified = () => relay().custom_domain_verified;
  const check = createAction(async () => {
    const checked = await api.post<Relay>(`/relays/${relay().id}/domain/check`);
    adoptRelay(checked);
    toast(checked.custom_domain_verified ? "Domain verified" : "Checked. It is not there yet.");
  });
  const footer = (
    <>
      <RemoveDomain />
      <Show when={!verified()}>
        <Button variant="primary" busy={check.busy()} onClick={() => check.run()}>
          Check now
        </Button>
      </Show>
    </>
  );
  return (
    <Card
      title={relay().custom_domain ?? ""}
      description={
        verified()
          ? "The relay answers here and at its original address. Keep these records in place."
          : "Add these records in the DNS settings of the company that manages your domain."
      }
      actions={
        <Badge dot tone={verified() ? "good" : "warn"}>
          {verified() ? "Verified" : "Waiting for DNS"}
        </Badge>
      }
      footer={footer}
    >
      <div class="flex flex-col gap-4">
        <For each={relay().custom_domain_records}>{(record) => <Record record={record} />}</For>
        <Show when={!verified()}>
          <Callout title="We keep checking, so you can leave this page">
            {relay().custom_domain_error}
          </Callout>
        </Show>
        <Show when={site.data?.sandbox && !verified()}>
          <SandboxDns />
        </Show>
        <Failure error={check.error()} />
      </div>
    </Card>
  );
}

function RemoveDomain() {
  const relay = useRelay();
  const [removing, setRemoving] = createSignal(false);
  return (
    <>
      <Button onClick={() => setRemoving(true)}>Remove domain</Button>
      <Confirm
        danger
        open={removing()}
        onClose={() => setRemoving(false)}
        title={`Remove ${relay().custom_domain}?`}
        action="Remove domain"
        onConfirm={() => updateRelay(relay().id, { custom_domain: "" })}
      >
        <p>
          Apps, invite links and pictures that use this domain stop working. The relay stays at{" "}
          {relay().url}.
        </p>
      </Confirm>
    </>
  );
}

function Record(props: { record: DnsRecord }) {
  return (
    <dl class="grid gap-x-3 gap-y-1.5 text-[13px] not-first:border-t not-first:pt-4 md:grid-flow-col md:grid-cols-[4rem_minmax(0,1fr)_minmax(0,1fr)] md:grid-rows-[auto_auto] [&>dd]:min-w-0 [&>dt]:text-muted">
      <dt>Type</dt>
      <dd class="self-center font-semibold">{props.record.type}</dd>
      <dt>Name</dt>
      <dd>
        <CopyField text={props.record.name} label={`${props.record.type} name`} />
      </dd>
      <dt>Value</dt>
      <dd>
        <CopyField text={props.record.value} label={`${props.record.type} value`} />
      </dd>
    </dl>
  );
}

function SandboxDns() {
  const relay = useRelay();
  const proof = () => relay().custom_domain_records.find(({ type }) => type === "TXT");
  const add = () =>
    api
      .postPublic("/sandbox/dns", proof())
      .then(() => toast("Added. Now check again."), toastError);
  return (
    <Callout tone="accent" action={<Button onClick={add}>Add the TXT record</Button>}>
      The sandbox does not look at the real DNS. It has one of its own.
    </Callout>
  );
}
