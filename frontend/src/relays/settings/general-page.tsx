import type { Relay } from "@moorage/spec/relay";
import { createSignal } from "solid-js";
import { createAction } from "../../ui/action.ts";
import { Button } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { Confirm } from "../../ui/confirm.tsx";
import { Failure } from "../../ui/failure.tsx";
import { TextField } from "../../ui/field.tsx";
import { Form } from "../../ui/form.tsx";
import { toast } from "../../ui/toast.tsx";
import { useRelay } from "../current-relay.ts";
import { RelayIcon } from "../relay-icon.tsx";
import { updateRelay } from "../relay-queries.ts";
import { readSubdomain, SubdomainField } from "../subdomain-field.tsx";
import { PauseAndDelete } from "./pause-and-delete.tsx";

type Info = Pick<Relay, "info_name" | "info_description" | "info_icon">;

export default function GeneralPage() {
  return (
    <>
      <InfoForm />
      <AddressForm />
      <PauseAndDelete />
    </>
  );
}

function InfoForm() {
  const relay = useRelay();
  // Only what was typed is sent, so a change made meanwhile from a Nostr app is not undone.
  const [edits, setEdits] = createSignal<Partial<Info>>({});
  const save = createAction(async () => {
    await updateRelay(relay().id, edits());
    setEdits({});
    toast("Saved");
  }, ["info_name", "info_description", "info_icon"]);
  const bind = (name: keyof Info) => ({
    name,
    value: edits()[name] ?? relay()[name],
    error: save.errorAt(name),
    onInput: (text: string) => setEdits({ ...edits(), [name]: text }),
  });
  return (
    <Form action={save}>
      <Card
        title="Name and picture"
        description="What people see in their app, and on the relay's web page. These are public."
        footer={
          <Button type="submit" variant="primary" busy={save.busy()}>
            Save
          </Button>
        }
      >
        <div class="flex flex-col gap-4">
          <TextField label="Name" maxLength={200} {...bind("info_name")} />
          <TextField label="Description" multiline maxLength={5000} {...bind("info_description")} />
          <div class="flex gap-4">
            <TextField
              label="Link to a picture"
              type="url"
              placeholder="https://"
              hint="A square one looks best."
              class="flex-1"
              {...bind("info_icon")}
            />
            <div class="mt-2.5">
              <RelayIcon relay={relay()} large />
            </div>
          </div>
          <Failure error={save.error()} />
        </div>
      </Card>
    </Form>
  );
}

function AddressForm() {
  const relay = useRelay();
  const [typed, setTyped] = createSignal(relay().subdomain);
  const [wanted, setWanted] = createSignal<string>();
  const ask = createAction(() => {
    setWanted(readSubdomain(typed()));
  }, ["subdomain"]);
  async function move() {
    await updateRelay(relay().id, { subdomain: wanted() });
    toast("Address changed");
  }
  return (
    <>
      <Form action={ask}>
        <Card
          title="Address"
          footer={
            <Button type="submit" disabled={typed().trim().toLowerCase() === relay().subdomain}>
              Change address
            </Button>
          }
        >
          <SubdomainField value={typed()} onInput={setTyped} error={ask.errorAt("subdomain")} />
        </Card>
      </Form>
      <Confirm
        danger
        open={wanted() !== undefined}
        onClose={() => setWanted(undefined)}
        title={`Move to ${wanted()}?`}
        action="Move relay"
        onConfirm={move}
      >
        <p>
          The old address stops working, and so do invite links and pictures that use it. Every
          member must add the new address to their app. No posts are lost.
        </p>
      </Confirm>
    </>
  );
}
