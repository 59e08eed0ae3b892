import Hash from "lucide-solid/icons/hash";
import MessagesSquare from "lucide-solid/icons/messages-square";
import Plus from "lucide-solid/icons/plus";
import { createMemo, For, Show } from "solid-js";
import { plural } from "../../format/quantity.ts";
import { Avatar } from "../../ui/avatar.tsx";
import { Badge } from "../../ui/badge.tsx";
import { Button, ButtonLink } from "../../ui/button.tsx";
import { Callout } from "../../ui/callout.tsx";
import { Card } from "../../ui/card.tsx";
import { createDialogSlot } from "../../ui/dialog-slot.tsx";
import { Menu, type MenuItem } from "../../ui/menu.tsx";
import { Empty, Loaded } from "../../ui/states.tsx";
import { useRelay } from "../current-relay.ts";
import { useList, useManage } from "../manage.ts";
import type { Group } from "../management-methods.ts";
import { relayPath } from "../relay-labels.ts";
import { GroupDialog } from "./group-dialog.tsx";
import { GroupMembersDialog } from "./group-members-dialog.tsx";
import { ancestorsOf, groupName, inTreeOrder } from "./group-tree.ts";

const TRAITS = [
  ["private", "Private"],
  ["restricted", "Only its members post"],
  ["closed", "Invite only"],
  ["hidden", "Hidden"],
  ["livekit", "Calls"],
] as const;

export default function GroupsPage() {
  const relay = useRelay();
  const settings = (
    <ButtonLink href={relayPath(relay(), "settings/access")}>Open settings</ButtonLink>
  );
  return (
    <Show when={!relay().groups_enabled} fallback={<GroupsCard />}>
      <Callout title="Groups are switched off" action={settings}>
        Any that you had are kept, and come back when you switch them on.
      </Callout>
    </Show>
  );
}

function GroupsCard() {
  const groups = useList("listgroups");
  const ordered = createMemo(() => inTreeOrder(groups.data ?? []));
  const manage = useManage();
  const { open, confirmLoss, Outlet } = createDialogSlot();
  const edit = (group?: Group) =>
    open((close) => <GroupDialog group={group} all={ordered()} onClose={close} />);
  const erase = (group: Group) =>
    confirmLoss({
      title: `Delete ${groupName(group)}?`,
      text: "Every message in this group is erased for good. Its members stay in your community.",
      action: "Delete group",
      onConfirm: () => manage("deletegroup", group.id),
    });
  const actionsFor = (group: Group): MenuItem[] => [
    { label: "Edit", onSelect: () => edit(group) },
    {
      label: "Members",
      onSelect: () => open((close) => <GroupMembersDialog group={group} onClose={close} />),
    },
    {
      label: "Delete",
      danger: true,
      onSelect: () => erase(group),
    },
  ];
  return (
    <Card
      flush
      title="Groups"
      description="Separate rooms inside your community, each with its own members and rules."
      actions={
        <Button variant="primary" onClick={() => edit()}>
          <Plus />
          New group
        </Button>
      }
    >
      <Loaded query={groups}>
        {(all) => (
          <Show when={all().length > 0} fallback={<NoGroups />}>
            <ul aria-label="Groups" class="divide-y">
              <For each={ordered()}>
                {(group) => (
                  <GroupRow
                    group={group}
                    depth={ancestorsOf(group, all()).length}
                    actions={actionsFor(group)}
                  />
                )}
              </For>
            </ul>
          </Show>
        )}
      </Loaded>
      <Outlet />
    </Card>
  );
}

function NoGroups() {
  return (
    <Empty icon={MessagesSquare} title="No groups yet">
      Start with one for general chat, and add more as topics come up.
    </Empty>
  );
}

function GroupRow(props: { group: Group; depth: number; actions: MenuItem[] }) {
  return (
    <li
      class="flex items-center gap-3 px-5 py-3.5"
      style={{ "padding-left": `${1.25 + 1.5 * Math.min(props.depth, 3)}rem` }}
    >
      <Avatar
        seed={props.group.id}
        picture={props.group.picture}
        fallback={<Hash class="size-4" />}
        class="size-9 self-start rounded-lg sm:self-center"
      />
      <div class="flex min-w-0 flex-1 flex-wrap items-center gap-x-4 gap-y-1.5">
        <div class="min-w-0 flex-1 basis-56">
          <p class="truncate font-medium">{groupName(props.group)}</p>
          <p class="truncate text-[13px] text-muted">{props.group.about}</p>
        </div>
        <div class="flex flex-wrap gap-1.5 empty:hidden">
          <For each={TRAITS.filter(([flag]) => props.group[flag])}>
            {([, label]) => <Badge>{label}</Badge>}
          </For>
        </div>
        <p class="text-[13px] text-muted sm:w-24 sm:text-right">
          {plural(props.group.members.length, "member")}
        </p>
      </div>
      <Menu label={`Actions for ${groupName(props.group)}`} items={props.actions} />
    </li>
  );
}
