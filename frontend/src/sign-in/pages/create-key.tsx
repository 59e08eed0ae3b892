import Download from "lucide-solid/icons/download";
import FileKey from "lucide-solid/icons/file-key";
import { createSignal, onMount, Show } from "solid-js";
import { createAction, invalidField } from "../../ui/action.ts";
import { Button, ButtonLink } from "../../ui/button.tsx";
import { Failure } from "../../ui/failure.tsx";
import { TextField } from "../../ui/field.tsx";
import { Form } from "../../ui/form.tsx";
import { backupName, backupUrl } from "../backup-file.ts";
import type { NewKey } from "../signers/encrypted-key.ts";
import { Step } from "./step.tsx";
import { useSignIn } from "./use-sign-in.ts";

const MIN_PASSWORD_LENGTH = 10;

function ChoosePassword(props: { onCreated: (key: NewKey) => void }) {
  const [password, setPassword] = createSignal("");
  const [repeated, setRepeated] = createSignal("");
  const creation = createAction(async () => {
    if (password().length < MIN_PASSWORD_LENGTH) {
      throw invalidField("password", `Use at least ${MIN_PASSWORD_LENGTH} characters.`);
    }
    if (repeated() !== password()) throw invalidField("repeated", "The two passwords differ.");
    const { createKey } = await import("../signers/encrypted-key.ts");
    props.onCreated(await createKey(password()));
  }, ["password", "repeated"]);

  return (
    <Step
      title="Create your key"
      description="It is your account here and in every other Nostr app. Choose a password to lock its backup."
    >
      <Form action={creation} class="flex flex-col gap-4">
        <TextField
          label="Password"
          type="password"
          autocomplete="new-password"
          value={password()}
          onInput={setPassword}
          hint={`At least ${MIN_PASSWORD_LENGTH} characters. A few words work well.`}
          name="password"
          error={creation.errorAt("password")}
        />
        <TextField
          label="Password again"
          type="password"
          autocomplete="new-password"
          value={repeated()}
          onInput={setRepeated}
          name="repeated"
          error={creation.errorAt("repeated")}
        />
        <Failure error={creation.error()} />
        <Button type="submit" variant="primary" size="lg" busy={creation.busy()}>
          Create my key
        </Button>
      </Form>
    </Step>
  );
}

function SaveBackup(props: { key: NewKey }) {
  const [saved, setSaved] = createSignal(false);
  const attempt = useSignIn(() => props.key.credential);
  let download: HTMLAnchorElement | undefined;
  onMount(() => download?.focus());
  return (
    <Step
      title="Save your backup"
      description="This file and your password are the only way back in. Nobody can reset them, not even us."
    >
      <div class="flex items-center gap-3 rounded-lg border bg-subtle/60 p-3">
        <FileKey class="size-8 shrink-0 text-muted" stroke-width={1.5} />
        <div class="min-w-0">
          <p class="truncate font-medium">{backupName(props.key)}</p>
          <p class="text-[13px] text-muted">Locked with your password</p>
        </div>
      </div>
      <Failure error={attempt.error()} />
      <div class="flex flex-col gap-2">
        <ButtonLink
          ref={download}
          href={backupUrl(props.key)}
          download={backupName(props.key)}
          variant={saved() ? "secondary" : "primary"}
          size="lg"
          onClick={() => setSaved(true)}
        >
          <Download />
          {saved() ? "Download again" : "Download the backup"}
        </ButtonLink>
        <Button
          variant={saved() ? "primary" : "secondary"}
          size="lg"
          disabled={!saved()}
          busy={attempt.busy()}
          onClick={attempt.run}
        >
          I have saved it, continue
        </Button>
      </div>
    </Step>
  );
}

export default function CreateKey() {
  const [key, setKey] = createSignal<NewKey>();
  return (
    <Show when={key()} keyed fallback={<ChoosePassword onCreated={setKey} />}>
      {(created) => <SaveBackup key={created} />}
    </Show>
  );
}
