import type { Site } from "@moorage/spec/site";
import Smartphone from "lucide-solid/icons/smartphone";
import { createSignal, Match, onCleanup, onMount, Show, Switch } from "solid-js";
import { useSite } from "../../api/site.ts";
import { Button, ButtonLink } from "../../ui/button.tsx";
import { CopyField } from "../../ui/copy-button.tsx";
import { Failure } from "../../ui/failure.tsx";
import { QrCode } from "../../ui/qr-code.tsx";
import { Spinner } from "../../ui/spinner.tsx";
import SignerPrompt from "../signer-prompt.tsx";
import { inviteSigner } from "../signers/remote.ts";
import { Step } from "./step.tsx";
import { useSignIn } from "./use-sign-in.ts";

function Progress(props: { text: string }) {
  return (
    <p role="status" class="flex items-center justify-center gap-2 text-muted">
      <Spinner />
      {props.text}
    </p>
  );
}

function Invitation(props: { site: Site }) {
  const [uri, setUri] = createSignal<string>();
  const leaving = new AbortController();
  const attempt = useSignIn(() => {
    const { signer_relays, platform_name } = props.site;
    const invitation = inviteSigner(signer_relays, platform_name, leaving.signal);
    setUri(invitation.uri);
    return invitation.accepted.finally(() => setUri(undefined));
  });
  onMount(() => attempt.run());
  onCleanup(() => leaving.abort());

  return (
    <Switch
      fallback={
        <>
          <Progress text="Signing you in…" />
          <SignerPrompt />
        </>
      }
    >
      <Match when={attempt.error()}>
        <Failure error={attempt.error()} />
        <Button onClick={attempt.run}>Show a new code</Button>
      </Match>
      <Match when={uri()}>
        {(link) => (
          <>
            <QrCode text={link()} label="Code for your signer app" class="mx-auto size-64" />
            <Progress text="Waiting for your signer app…" />
            <CopyField text={link()} label="connection link" />
            <ButtonLink href={link()}>
              <Smartphone />
              Open a signer on this device
            </ButtonLink>
          </>
        )}
      </Match>
    </Switch>
  );
}

export default function ConnectApp() {
  const site = useSite();
  return (
    <Step
      title="Connect your signer app"
      description="Scan the code with the app that holds your key. The key never leaves it."
    >
      <Show when={site.data}>{(data) => <Invitation site={data()} />}</Show>
    </Step>
  );
}
