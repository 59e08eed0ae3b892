import { useNavigate } from "@solidjs/router";
import { onMount, Show } from "solid-js";
import { createAction } from "../../ui/action.ts";
import { Failure } from "../../ui/failure.tsx";
import { Loading } from "../../ui/states.tsx";
import { signIn } from "../sign-in.ts";
import { needsTenant, signInPath, wantedPath } from "../sign-in-path.ts";
import { connectKeycast } from "../signers/keycast.ts";
import { exchangeCode, takeAuthorization } from "../signers/keycast-oauth.ts";
import { Step } from "./step.tsx";

/** Where Keycast sends the browser back to, with a code or an error. */
export default function KeycastReturn() {
  const navigate = useNavigate();
  const attempt = createAction(async () => {
    const callback = new URLSearchParams(location.search);
    const authorization = takeAuthorization();
    const wanted = wantedPath(authorization?.wanted);
    // The code leaves the address bar and the history.
    navigate(signInPath(wanted, "/keycast"), { replace: true });
    const grant = await exchangeCode(authorization, callback);
    await signIn(await connectKeycast(grant), needsTenant(wanted));
  });
  onMount(() => attempt.run());
  return (
    <Step title="Signing in with Keycast">
      <Show when={attempt.error()} fallback={<Loading rows={2} />}>
        <Failure error={attempt.error()} />
      </Show>
    </Step>
  );
}
