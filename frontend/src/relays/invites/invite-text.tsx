import { Show } from "solid-js";
import { useSite } from "../../api/site.ts";
import { CopyField } from "../../ui/copy-button.tsx";
import { useRelay } from "../current-relay.ts";
import { joinLink } from "./join-link.ts";

/** The invite as a link, or as a bare code where the operator has named no client to open. */
export function InviteText(props: { code: string }) {
  const relay = useRelay();
  const site = useSite();
  const bareCode = (
    <>
      <p class="text-[13px] text-muted">Send this code together with the relay's address.</p>
      <CopyField text={props.code} label="invite code" />
    </>
  );
  return (
    <Show when={joinLink(site.data?.client_url, relay(), props.code)} fallback={bareCode}>
      {(link) => <CopyField text={link()} label="invite link" />}
    </Show>
  );
}
