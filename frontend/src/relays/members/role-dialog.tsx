import { createSignal, For } from "solid-js";
import { createAction, invalidField } from "../../ui/action.ts";
import { Dialog } from "../../ui/dialog.tsx";
import { DialogForm } from "../../ui/dialog-form.tsx";
import { TextField } from "../../ui/field.tsx";
import { useManage } from "../manage.ts";
import type { Role } from "../management-methods.ts";
import { roleColour } from "./role-badge.tsx";

const HUES = {
  Red: 0,
  Orange: 30,
  Yellow: 50,
  Green: 130,
  Teal: 175,
  Blue: 215,
  Purple: 270,
  Pink: 320,
};

/** Edits `role`, or makes a new one. */
export function RoleDialog(props: { role?: Role; onClose: () => void }) {
  const manage = useManage();
  const [label, setLabel] = createSignal(props.role?.label ?? "");
  const [about, setAbout] = createSignal(props.role?.description ?? "");
  const [hue, setHue] = createSignal(props.role?.color ?? HUES.Blue);
  const save = createAction(async () => {
    if (!label().trim()) throw invalidField("label", "Give the role a name.");
    const id = props.role?.id ?? crypto.getRandomValues(new BigUint64Array(1)).join();
    const method = props.role ? "editrole" : "createrole";
    await manage(method, id, label().trim(), about().trim(), hue(), props.role?.order ?? null);
    props.onClose();
  }, ["label"]);
  return (
    <Dialog open onClose={props.onClose} title={props.role ? "Edit role" : "New role"}>
      <DialogForm
        action={save}
        submitLabel={props.role ? "Save" : "Create role"}
        onCancel={props.onClose}
      >
        <TextField
          label="Name"
          name="label"
          placeholder="Host"
          maxLength={60}
          value={label()}
          onInput={setLabel}
          error={save.errorAt("label")}
        />
        <TextField
          label="Description (optional)"
          maxLength={200}
          value={about()}
          onInput={setAbout}
        />
        <HuePicker value={hue()} onChange={setHue} />
      </DialogForm>
    </Dialog>
  );
}

function HuePicker(props: { value: number; onChange: (hue: number) => void }) {
  return (
    <fieldset>
      <legend class="mb-2 font-medium">Colour</legend>
      <div class="flex flex-wrap gap-2.5">
        <For each={Object.entries(HUES)}>
          {([name, hue]) => (
            <input
              type="radio"
              name="hue"
              aria-label={name}
              checked={hue === props.value}
              onChange={() => props.onChange(hue)}
              style={{ background: roleColour(hue) }}
              class="size-7 cursor-pointer appearance-none rounded-full ring-ink ring-offset-card checked:ring-2 checked:ring-offset-2 focus-visible:outline-offset-4"
            />
          )}
        </For>
      </div>
    </fieldset>
  );
}
