import { For } from "solid-js";
import { Button } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { createDialogSlot } from "../../ui/dialog-slot.tsx";
import { Menu } from "../../ui/menu.tsx";
import { Loaded } from "../../ui/states.tsx";
import { useList, useManage } from "../manage.ts";
import type { Role } from "../management-methods.ts";
import { RoleBadge } from "./role-badge.tsx";
import { RoleDialog } from "./role-dialog.tsx";

export function RolesCard() {
  const roles = useList("listroles");
  const manage = useManage();
  const dialog = createDialogSlot();
  const edit = (role?: Role) => dialog.open((close) => <RoleDialog role={role} onClose={close} />);
  const erase = (role: Role) =>
    dialog.confirmLoss({
      title: `Delete the role ${role.label}?`,
      text: "Everyone who has it loses the label. They stay members.",
      action: "Delete role",
      onConfirm: () => manage("deleterole", role.id),
    });
  return (
    <Card
      flush
      title="Roles"
      description="Labels beside a name. They give no extra rights."
      actions={<Button onClick={() => edit()}>New role</Button>}
    >
      <Loaded query={roles} rows={1}>
        {(all) => (
          <ul class="divide-y">
            <For each={all()} fallback={<li class="p-5 text-muted">No roles yet.</li>}>
              {(role) => (
                <li class="flex items-center gap-3 px-5 py-3">
                  <div class="flex min-w-0 flex-1 flex-wrap items-center gap-x-3 gap-y-1">
                    <RoleBadge role={role} />
                    <span class="truncate text-muted">{role.description}</span>
                  </div>
                  <Menu
                    label={`Actions for role ${role.label}`}
                    items={[
                      { label: "Edit", onSelect: () => edit(role) },
                      { label: "Delete", danger: true, onSelect: () => erase(role) },
                    ]}
                  />
                </li>
              )}
            </For>
          </ul>
        )}
      </Loaded>
      <dialog.Outlet />
    </Card>
  );
}
