import ExternalLink from "lucide-solid/icons/external-link";
import { Show } from "solid-js";
import { ButtonLink } from "../ui/button.tsx";
import { Callout } from "../ui/callout.tsx";
import { signerWait } from "./signer-wait.ts";

function Approval(props: { url: string }) {
  return (
    <Callout
      tone="accent"
      title="Your signer asks for approval"
      action={
        <ButtonLink href={props.url} target="_blank" rel="noreferrer" variant="primary" size="sm">
          Approve
          <ExternalLink />
        </ButtonLink>
      }
    >
      Allow the request at {new URL(props.url).host}, then come back here.
    </Callout>
  );
}

/** Says what a remote signer is waiting for. */
export default function SignerPrompt() {
  return (
    <Show when={signerWait()}>
      <Show
        when={signerWait()?.approvalUrl}
        fallback={
          <Callout tone="accent" title="Waiting for your signer">
            Open your signer app and approve the request.
          </Callout>
        }
      >
        {(url) => <Approval url={url()} />}
      </Show>
    </Show>
  );
}
