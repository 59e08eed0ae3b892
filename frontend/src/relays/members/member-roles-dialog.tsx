import { For } from "solid-js";
import { personName } from "../../profiles/person.tsx";
import { createAction } from "../../ui/action.ts";
import { Button } from "../../ui/button.tsx";
import { Dialog, DialogActions } from "../../ui/dialog.tsx";
import { Failure } from "../../ui/failure.tsx";
import { Toggle } from "../../ui/toggle.tsx";
import { useList, useManage } from "../manage.ts";

export function MemberRolesDialog(props: { pubkey: string; onClose: () => void }) {
  const roles = useList("listroles");
  const members = useList("listmembers");
  const manage = useManage();
  const held = () => members.data?.find(({ pubkey }) => pubkey === props.pubkey)?.roles ?? [];
  const change = createAction((role: string, give: boolean) =>
    manage(give ? "assignrole" : "unassignrole", props.pubkey, role),
  );
  const none = (
    <p class="text-muted">There are no roles yet. Make one under Roles, on this page.</p>
  );
  return (
    <Dialog open onClose={props.onClose} title={`Roles of ${personName(props.pubkey)}`}>
      <div class="flex flex-col gap-4">
        <For each={roles.data} fallback={none}>
          {(role) => (
            <Toggle
              label={role.label || role.id}
              description={role.description}
              checked={held().includes(role.id)}
              onChange={(give) => change.run(role.id, give)}
            />
          )}
        </For>
        <Failure error={change.error()} />
      </div>
      <DialogActions>
        <Button onClick={() => props.onClose()}>Done</Button>
      </DialogActions>
    </Dialog>
  );
}
