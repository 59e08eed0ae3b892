import type { Site } from "@moorage/spec/site";
import KeyRound from "lucide-solid/icons/key-round";
import Puzzle from "lucide-solid/icons/puzzle";
import ShieldCheck from "lucide-solid/icons/shield-check";
import Smartphone from "lucide-solid/icons/smartphone";
import UserRound from "lucide-solid/icons/user-round";
import { Show } from "solid-js";
import { useSite } from "../../api/site.ts";
import { SandboxSignIn } from "../../sandbox/sandbox-sign-in.tsx";
import { createAction } from "../../ui/action.ts";
import { ButtonLink } from "../../ui/button.tsx";
import { Callout } from "../../ui/callout.tsx";
import { Divider } from "../../ui/divider.tsx";
import { Failure } from "../../ui/failure.tsx";
import { signInPath } from "../sign-in-path.ts";
import { signOutReason } from "../sign-out.ts";
import { beginAuthorization } from "../signers/keycast-oauth.ts";
import { PasteBox } from "./paste-box.tsx";
import { Step } from "./step.tsx";
import { useSignIn, useWanted } from "./use-sign-in.ts";
import { Way } from "./way.tsx";

function Ways(props: { site: Site }) {
  const wanted = useWanted();
  const extension = useSignIn(() => ({ type: "extension" }));
  const keycast = createAction(async (server: string) => {
    const client = { server, client_id: props.site.keycast_client_id ?? "" };
    location.assign(await beginAuthorization(client, wanted()));
  });
  return (
    <>
      <div class="divide-y rounded-lg border border-line-strong">
        <Way
          icon={Puzzle}
          title="Browser extension"
          hint="Alby, nos2x and others"
          busy={extension.busy()}
          onClick={extension.run}
        />
        <Show when={props.site.signer_relays.length > 0}>
          <Way
            icon={Smartphone}
            title="Signer app"
            hint="Amber, Primal and others"
            href={signInPath(wanted(), "/connect")}
          />
        </Show>
        <Show when={props.site.noas_url}>
          {(url) => (
            <Way
              icon={UserRound}
              title="Username and password"
              hint={`Your account at ${new URL(url()).host}`}
              href={signInPath(wanted(), "/password")}
            />
          )}
        </Show>
        <Show when={props.site.keycast_url}>
          {(url) => (
            <Way
              icon={ShieldCheck}
              title="Keycast"
              hint={`Your account at ${new URL(url()).host}`}
              busy={keycast.busy()}
              onClick={() => keycast.run(url())}
            />
          )}
        </Show>
      </div>
      <Failure error={extension.error() ?? keycast.error()} />
    </>
  );
}

function Choices(props: { site: Site }) {
  const wanted = useWanted();
  const reason = () =>
    wanted().startsWith("/app/invoices/")
      ? "Sign in with the key that got the message, and your invoice will open."
      : "Your account is a Nostr key that belongs to you. No email address is needed.";
  return (
    <Step first title={`Sign in to ${props.site.platform_name}`} description={reason()}>
      <Show when={signOutReason()}>
        <Callout tone="warn">{signOutReason()}</Callout>
      </Show>
      <Show when={props.site.sandbox}>
        <SandboxSignIn />
        <Divider label="Or use a key of your own" />
      </Show>
      <ButtonLink
        href={signInPath(wanted(), "/new")}
        variant={props.site.sandbox ? "secondary" : "primary"}
        size="lg"
      >
        <KeyRound />
        I’m new: create a key
      </ButtonLink>
      <Show when={!props.site.sandbox}>
        <Divider label="Already have a key?" />
      </Show>
      <Ways site={props.site} />
      <PasteBox platformName={props.site.platform_name} />
    </Step>
  );
}

export default function ChooseWay() {
  const site = useSite();
  return <Show when={site.data}>{(data) => <Choices site={data()} />}</Show>;
}
