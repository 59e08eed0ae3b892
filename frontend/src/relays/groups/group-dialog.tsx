import { createMemo, For, Show } from "solid-js";
import { createStore } from "solid-js/store";
import { createAction, invalidField } from "../../ui/action.ts";
import { Dialog } from "../../ui/dialog.tsx";
import { DialogForm } from "../../ui/dialog-form.tsx";
import { SelectField, TextField } from "../../ui/field.tsx";
import { Toggle } from "../../ui/toggle.tsx";
import { useRelay } from "../current-relay.ts";
import { useManage } from "../manage.ts";
import type { Group, GroupFields } from "../management-methods.ts";
import { ancestorsOf, groupName } from "./group-tree.ts";

const RULES = [
  { flag: "private", label: "Private", description: "Only its members can read it." },
  { flag: "restricted", label: "Only its members post", description: "Others must join it first." },
  { flag: "closed", label: "Invite only", description: "People cannot join it by themselves." },
  { flag: "hidden", label: "Hidden", description: "Only its members see that it exists." },
  { flag: "livekit", label: "Calls", description: "It has a room for voice and video." },
] as const;

function fieldsOf(group: Group | undefined): GroupFields {
  return {
    name: group?.name ?? "",
    about: group?.about ?? "",
    picture: group?.picture ?? "",
    parent: group?.parent ?? null,
    private: group?.private ?? false,
    restricted: group?.restricted ?? false,
    closed: group?.closed ?? false,
    hidden: group?.hidden ?? false,
    livekit: group?.livekit ?? false,
  };
}

/** A group cannot go inside itself, or inside one of its own subgroups. */
function parentOptions(group: Group | undefined, all: Group[]) {
  const outside = all.filter(
    (other) => ![other, ...ancestorsOf(other, all)].some(({ id }) => id === group?.id),
  );
  const groups = outside.map((other) => ({ value: other.id, label: groupName(other) }));
  return [{ value: null, label: "No other group" }, ...groups];
}

/** Edits `group`, or makes a new one. */
export function GroupDialog(props: { group?: Group; all: Group[]; onClose: () => void }) {
  const manage = useManage();
  const [fields, setFields] = createStore(fieldsOf(props.group));
  const parents = createMemo(() => parentOptions(props.group, props.all));
  const save = createAction(async () => {
    const typed = { ...fields, name: fields.name.trim(), picture: fields.picture.trim() };
    if (!typed.name) throw invalidField("name", "Give the group a name.");
    await (props.group
      ? manage("editgroup", props.group.id, typed)
      : manage("creategroup", null, typed));
    props.onClose();
  }, ["name"]);
  return (
    <Dialog open onClose={props.onClose} title={props.group ? "Edit group" : "New group"}>
      <DialogForm
        action={save}
        submitLabel={props.group ? "Save" : "Create group"}
        onCancel={props.onClose}
      >
        <TextField
          label="Name"
          name="name"
          placeholder="This month's book"
          maxLength={100}
          value={fields.name}
          onInput={(name) => setFields({ name })}
          error={save.errorAt("name")}
        />
        <TextField
          label="Description (optional)"
          maxLength={500}
          value={fields.about}
          onInput={(about) => setFields({ about })}
        />
        <Show when={props.group}>
          <TextField
            label="Link to a picture (optional)"
            type="url"
            placeholder="https://"
            value={fields.picture}
            onInput={(picture) => setFields({ picture })}
          />
        </Show>
        <Show when={parents().length > 1}>
          <SelectField
            label="Inside"
            value={fields.parent}
            options={parents()}
            onChange={(parent) => setFields({ parent })}
          />
        </Show>
        <Rules fields={fields} onChange={setFields} />
      </DialogForm>
    </Dialog>
  );
}

function Rules(props: { fields: GroupFields; onChange: (edit: Partial<GroupFields>) => void }) {
  const relay = useRelay();
  const rules = RULES.filter(({ flag }) => flag !== "livekit" || relay().livekit_enabled);
  function setRule(flag: (typeof RULES)[number]["flag"], on: boolean) {
    props.onChange({ [flag]: on });
    // A private group that anyone may join by themselves is seldom what is meant.
    if (flag === "private" && on) props.onChange({ restricted: true, closed: true });
  }
  return (
    <For each={rules}>
      {({ flag, label, description }) => (
        <Toggle
          label={label}
          description={description}
          checked={props.fields[flag]}
          onChange={(on) => setRule(flag, on)}
        />
      )}
    </For>
  );
}
