import { Navigate } from "@solidjs/router";
import { createSignal, Show } from "solid-js";
import { useSite } from "../../api/site.ts";
import { Button } from "../../ui/button.tsx";
import { Failure } from "../../ui/failure.tsx";
import { TextField } from "../../ui/field.tsx";
import { Form } from "../../ui/form.tsx";
import { signInPath } from "../sign-in-path.ts";
import { Step } from "./step.tsx";
import { useSignIn, useWanted } from "./use-sign-in.ts";

function PasswordForm(props: { server: string }) {
  const [username, setUsername] = createSignal("");
  const [password, setPassword] = createSignal("");
  const attempt = useSignIn(async () => {
    if (!username().trim() || !password()) throw new Error("Enter your username and password.");
    const { connectNoas } = await import("../signers/noas.ts");
    return connectNoas(props.server, username(), password());
  });

  return (
    <Step
      title="Sign in with a password"
      description={`Use your account at ${new URL(props.server).host}. Your key is unlocked here in your browser.`}
    >
      <Form action={attempt} class="flex flex-col gap-4">
        <TextField
          label="Username"
          autocomplete="username"
          autocapitalize="none"
          value={username()}
          onInput={setUsername}
        />
        <TextField
          label="Password"
          type="password"
          autocomplete="current-password"
          value={password()}
          onInput={setPassword}
        />
        <Failure error={attempt.error()} />
        <Button type="submit" variant="primary" size="lg" busy={attempt.busy()}>
          Sign in
        </Button>
      </Form>
    </Step>
  );
}

export default function NoasForm() {
  const site = useSite();
  const wanted = useWanted();
  return (
    <Show when={site.data?.noas_url} fallback={<Navigate href={signInPath(wanted())} />}>
      {(server) => <PasswordForm server={server()} />}
    </Show>
  );
}
