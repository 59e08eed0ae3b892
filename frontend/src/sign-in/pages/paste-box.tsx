import { createMemo, createSignal, on, Show } from "solid-js";
import { invalidField } from "../../ui/action.ts";
import { Button } from "../../ui/button.tsx";
import { Failure } from "../../ui/failure.tsx";
import { TextField } from "../../ui/field.tsx";
import { Form } from "../../ui/form.tsx";
import { type Pasted, readPasted } from "../read-pasted.ts";
import SignerPrompt from "../signer-prompt.tsx";
import type { Credential } from "../signers/signer.ts";
import { useSignIn } from "./use-sign-in.ts";

const FIELDS = ["pasted", "password"];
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
      if (!password) throw invalidField("password", "Enter the password that locks this key.");
      return (await import("../signers/encrypted-key.ts")).unlockKey(pasted.ncryptsec, password);
    case "bunker":
      return (await import("../signers/remote.ts")).connectBunker(pasted.link, name);
    case "problem":
      throw invalidField("pasted", pasted.message);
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
  const pasted = createMemo(() => readPasted(text()));
  // Each new text gets an attempt of its own, so a link whose signer stays silent blocks no other.
  const attempt = createMemo(
    on(text, () => useSignIn(() => connect(pasted(), password(), props.platformName), FIELDS)),
  );

  // Trying it moves on to the password, or says what the file lacks.
  function openBackup(contents: string) {
    setText(contents);
    void attempt().run();
  }

  return (
    <Form action={attempt()} class="flex flex-col gap-3">
      <TextField
        label="Key or signer link"
        type="password"
        autocomplete="off"
        placeholder="Paste it here"
        value={text()}
        name="pasted"
        onInput={setText}
        hint={HINTS[pasted().type]}
        error={attempt().errorAt("pasted")}
      />
      <Show when={pasted().type === "encrypted-key"}>
        <TextField
          name="password"
          error={attempt().errorAt("password")}
          label="Password"
          type="password"
          autocomplete="current-password"
          value={password()}
          onInput={setPassword}
        />
      </Show>
      <Show when={attempt().busy()}>
        <SignerPrompt />
      </Show>
      <Failure error={attempt().error()} />
      <div class="flex items-center justify-between gap-3">
        <OpenBackup onRead={openBackup} />
        <Button type="submit" variant={text() ? "primary" : "secondary"} busy={attempt().busy()}>
          Sign in
        </Button>
      </div>
    </Form>
  );
}
