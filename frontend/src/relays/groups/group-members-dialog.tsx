import { createMemo, createSignal, For } from "solid-js";
import { Person, personName } from "../../profiles/person.tsx";
import { matchesPerson } from "../../profiles/search-people.ts";
import { Button } from "../../ui/button.tsx";
import { Dialog, DialogActions } from "../../ui/dialog.tsx";
import { SelectField } from "../../ui/field.tsx";
import { createPages, LoadMore } from "../../ui/load-more.tsx";
import { SearchField } from "../../ui/search-field.tsx";
import { Loaded } from "../../ui/states.tsx";
import { toastError } from "../../ui/toast.tsx";
import { useManage } from "../manage.ts";
import type { Group } from "../management-methods.ts";
import { useMembers } from "../members/use-members.ts";
import { groupName } from "./group-tree.ts";

const PLACES = [
  { value: "outside", label: "Not in it" },
  { value: "member", label: "Member" },
  { value: "admin", label: "Admin" },
] as const;

type Place = (typeof PLACES)[number]["value"];

function placeOf(pubkey: string, group: Group): Place {
  if (group.admins.includes(pubkey)) return "admin";
  return group.members.includes(pubkey) ? "member" : "outside";
}

/** Everyone in the community, each with their place in one group. */
export function GroupMembersDialog(props: { group: Group; onClose: () => void }) {
  const members = useMembers();
  const [search, setSearch] = createSignal("");
  // The order is fixed when the dialog opens, so that a row does not jump away as it is changed.
  const insiders = [...props.group.admins, ...props.group.members];
  const found = createMemo(() => {
    const everyone = new Set([...insiders, ...members.sorted().map(({ pubkey }) => pubkey)]);
    return [...everyone].filter((pubkey) => matchesPerson(pubkey, search()));
  });
  const pages = createPages(found, 20);
  return (
    <Dialog
      open
      onClose={props.onClose}
      title={`Members of ${groupName(props.group)}`}
      description="Its admins can edit the group, add people and delete messages."
    >
      <div class="flex flex-col gap-4">
        <SearchField label="Search people" value={search()} onInput={setSearch} />
        <Loaded query={members.query}>
          {() => (
            <ul class="flex flex-col gap-3">
              <For each={pages.shown()} fallback={<li class="text-muted">Nobody matches.</li>}>
                {(pubkey) => <PersonRow pubkey={pubkey} group={props.group} />}
              </For>
            </ul>
          )}
        </Loaded>
        <LoadMore query={pages} />
      </div>
      <DialogActions>
        <Button onClick={() => props.onClose()}>Done</Button>
      </DialogActions>
    </Dialog>
  );
}

function PersonRow(props: { pubkey: string; group: Group }) {
  const manage = useManage();
  const [pending, setPending] = createSignal<Place>();
  function move(place: Place) {
    setPending(place);
    const moved =
      place === "outside"
        ? manage("removegroupmember", props.group.id, props.pubkey)
        : manage(
            "addgroupmember",
            props.group.id,
            props.pubkey,
            place === "admin" ? ["admin"] : [],
          );
    moved.catch(toastError).finally(() => setPending(undefined));
  }
  return (
    <li class="flex items-center justify-between gap-3">
      <Person pubkey={props.pubkey} />
      <SelectField
        hideLabel
        label={`Place of ${personName(props.pubkey)}`}
        class="w-30 shrink-0"
        options={PLACES}
        value={pending() ?? placeOf(props.pubkey, props.group)}
        onChange={move}
      />
    </li>
  );
}
