import { createMemo, createSignal, For } from "solid-js";
import { Person, personName } from "../../profiles/person.tsx";
import { matchesPerson } from "../../profiles/search-people.ts";
import { createAction } from "../../ui/action.ts";
import { Button } from "../../ui/button.tsx";
import { Dialog, DialogActions } from "../../ui/dialog.tsx";
import { Failure } from "../../ui/failure.tsx";
import { SelectField } from "../../ui/field.tsx";
import { createPages, LoadMore } from "../../ui/load-more.tsx";
import { SearchField } from "../../ui/search-field.tsx";
import { Loaded } from "../../ui/states.tsx";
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
  const manage = useManage();
  const members = useMembers();
  const [search, setSearch] = createSignal("");
  // The order is fixed when the dialog opens, so that a row does not jump away as it is changed.
  const insiders = [...props.group.admins, ...props.group.members];
  const found = createMemo(() => {
    const everyone = new Set([...insiders, ...members.sorted().map(({ pubkey }) => pubkey)]);
    return [...everyone].filter((pubkey) => matchesPerson(pubkey, search()));
  });
  const pages = createPages(found, 20);
  const move = createAction((pubkey: string, place: Place) =>
    place === "outside"
      ? manage("removegroupmember", props.group.id, pubkey)
      : manage("addgroupmember", props.group.id, pubkey, place === "admin" ? ["admin"] : []),
  );
  return (
    <Dialog
      open
      onClose={props.onClose}
      title={`Members of ${groupName(props.group)}`}
      description="Its admins can edit the group, add people and delete messages."
    >
      <div class="flex flex-col gap-4">
        <SearchField label="Search people" value={search()} onInput={setSearch} />
        <Failure error={move.error()} />
        <Loaded query={members.query}>
          {() => (
            <ul class="flex flex-col gap-3">
              <For each={pages.shown()} fallback={<li class="text-muted">Nobody matches.</li>}>
                {(pubkey) => (
                  <li class="flex items-center justify-between gap-3">
                    <Person pubkey={pubkey} />
                    <SelectField
                      hideLabel
                      label={`Place of ${personName(pubkey)}`}
                      class="w-30 shrink-0"
                      options={PLACES}
                      value={placeOf(pubkey, props.group)}
                      onChange={(place) => move.run(pubkey, place)}
                    />
                  </li>
                )}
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
