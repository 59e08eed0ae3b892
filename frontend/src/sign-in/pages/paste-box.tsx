import { createMemo, createSignal, Show } from "solid-js";
import { Button } from "../../ui/button.tsx";
import { Failure } from "../../ui/failure.tsx";
import { TextField } from "../../ui/field.tsx";
import { type Pasted, readPasted } from "../read-pasted.ts";
import SignerPrompt from "../signer-prompt.tsx";
import type { Credential } from "../signers/signer.ts";
import { useSignIn } from "./use-sign-in.ts";

const BACKUP_MAX_BYTES = 10_000;

const HINTS: Record<Pasted["type"], string> = {
  key: "A secret key. It stays in this browser, encrypted.",
  "encrypted-key": "An encrypted key. It is unlocked here in your browser.",
  bunker: "A link to your signer, which may ask you to approve.",
  problem: "An nsec, an ncryptsec or a bunker:// link.",
};

async function connect(pasted: Pasted, password: string, name: string): Promise<Credential> {
  switch (pasted.type) {
    case "key":
      return (await import("../signers/key.ts")).keyCredential(pasted.secret);
    case "encrypted-key":
      return (await import("../signers/encrypted-key.ts")).unlockKey(pasted.ncryptsec, password);
    case "bunker":
      return (await import("../signers/remote.ts")).connectBunker(pasted.link, name);
    case "problem":
      throw new Error(pasted.message);
  }
}

function OpenBackup(props: { onRead: (text: string) => void }) {
  async function read(input: HTMLInputElement) {
    const file = input.files?.[0];
    if (file) props.onRead(await file.slice(0, BACKUP_MAX_BYTES).text());
    input.value = "";
  }
  return (
    <label class="link relative cursor-pointer rounded outline-accent has-focus-visible:outline-2">
      Open a backup file
      <input type="file" class="sr-only" onChange={(event) => read(event.currentTarget)} />
    </label>
  );
}

/** One box for every form of key or link. */
export function PasteBox(props: { platformName: string }) {
  const [text, setText] = createSignal("");
  const [password, setPassword] = createSignal("");
  const [problem, setProblem] = createSignal<string>();
  const pasted = createMemo(() => readPasted(text()));
  const attempt = useSignIn(() => connect(pasted(), password(), props.platformName));
  let passwordInput: HTMLInputElement | undefined;

  // Editing also frees the button while an earlier link's signer stays silent.
  function edit(next: string) {
    setText(next);
    setProblem(undefined);
    attempt.reset();
  }

  function openBackup(contents: string) {
    edit(contents);
    if (pasted().type === "problem") {
      setText("");
      setProblem("That file holds no key. Choose the backup that you downloaded.");
    } else passwordInput?.focus();
  }

  function submit(event: SubmitEvent) {
    event.preventDefault();
    const read = pasted();
    if (read.type === "problem") setProblem(read.message);
    else if (read.type === "encrypted-key" && !password()) passwordInput?.focus();
    else attempt.mutate();
  }

  return (
    <form onSubmit={submit} class="flex flex-col gap-3">
      <TextField
        label="Key or signer link"
        type="password"
        autocomplete="off"
        placeholder="Paste it here"
        value={text()}
        onInput={edit}
        hint={HINTS[pasted().type]}
        error={problem()}
      />
      <Show when={pasted().type === "encrypted-key"}>
        <TextField
          ref={passwordInput}
          label="Password"
          type="password"
          autocomplete="current-password"
          value={password()}
          onInput={setPassword}
        />
      </Show>
      <Show when={attempt.isPending}>
        <SignerPrompt />
      </Show>
      <Failure error={attempt.error} />
      <div class="flex items-center justify-between gap-3">
        <OpenBackup onRead={openBackup} />
        <Button type="submit" variant={text() ? "primary" : "secondary"} busy={attempt.isPending}>
          Sign in
        </Button>
      </div>
    </form>
  );
}
