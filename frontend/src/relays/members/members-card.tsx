import SearchX from "lucide-solid/icons/search-x";
import UserPlus from "lucide-solid/icons/user-plus";
import { createMemo, createSignal, For, Show } from "solid-js";
import { formatDate } from "../../format/date.ts";
import { formatCount, plural } from "../../format/quantity.ts";
import { MemberMarks } from "../../membership/member-marks.tsx";
import { NameDialog } from "../../membership/name-dialog.tsx";
import { Person, personName } from "../../profiles/person.tsx";
import { matchesPerson } from "../../profiles/search-people.ts";
import { Badge } from "../../ui/badge.tsx";
import { Button } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { createDialogSlot } from "../../ui/dialog-slot.tsx";
import { createPages, LoadMore } from "../../ui/load-more.tsx";
import { Menu } from "../../ui/menu.tsx";
import { SearchField } from "../../ui/search-field.tsx";
import { Empty, Loaded } from "../../ui/states.tsx";
import { type Column, Table } from "../../ui/table.tsx";
import { useRelay, useRelayPlan } from "../current-relay.ts";
import { useList, useManage } from "../manage.ts";
import type { Member, Role } from "../management-methods.ts";
import { AddMemberDialog, BanDialog } from "./member-dialogs.tsx";
import { MemberRolesDialog } from "./member-roles-dialog.tsx";
import { RoleBadge } from "./role-badge.tsx";
import { useMembers } from "./use-members.ts";

type DialogSlot = ReturnType<typeof createDialogSlot>;

export function MembersCard() {
  const plan = useRelayPlan();
  const members = useMembers();
  const dialog = createDialogSlot();
  const [search, setSearch] = createSignal("");
  const found = createMemo(() =>
    members
      .sorted()
      .filter(
        ({ pubkey, name }) =>
          matchesPerson(pubkey, search()) || name?.includes(search().trim().toLowerCase()),
      ),
  );
  const pages = createPages(found);
  const seats = () => {
    const count = members.query.data?.length;
    const limit = plan()?.members;
    if (count === undefined) return undefined;
    return limit
      ? `${formatCount(count)} of ${plural(limit, "seat")} taken`
      : plural(count, "member");
  };
  const actions = (
    <div class="flex gap-2">
      <SearchField
        label="Search members"
        placeholder="Search"
        value={search()}
        onInput={setSearch}
      />
      <Button
        variant="primary"
        onClick={() => dialog.open((close) => <AddMemberDialog onClose={close} />)}
      >
        <UserPlus />
        Add member
      </Button>
    </div>
  );
  return (
    <Card flush title="Members" description={seats()} actions={actions}>
      <Loaded query={members.query}>
        {() => (
          <Show when={found().length > 0} fallback={<NobodyMatches />}>
            <MembersTable members={pages.shown()} dialog={dialog} />
            <LoadMore query={pages} />
          </Show>
        )}
      </Loaded>
      <dialog.Outlet />
    </Card>
  );
}

function NobodyMatches() {
  return (
    <Empty icon={SearchX} title="Nobody matches">
      Search by name, or paste a public key.
    </Empty>
  );
}

function MembersTable(props: { members: Member[]; dialog: DialogSlot }) {
  const relay = useRelay();
  const roles = useList("listroles");
  const columns: Column<Member>[] = [
    { header: "Member", cell: (member) => <MemberCell member={member} roles={roles.data ?? []} /> },
    {
      header: "Joined",
      wide: true,
      cell: ({ joined_at }) => (
        <span class="text-muted">{formatDate(joined_at ?? relay().created_at)}</span>
      ),
    },
    {
      header: "Actions",
      hideHeader: true,
      cell: (member) => <MemberMenu member={member} dialog={props.dialog} />,
    },
  ];
  return <Table label="Members" rows={props.members} columns={columns} />;
}

function MemberCell(props: { member: Member; roles: Role[] }) {
  const relay = useRelay();
  return (
    <div class="flex flex-wrap items-center gap-x-3 gap-y-2">
      <div class="min-w-0 sm:w-72">
        <Person pubkey={props.member.pubkey} />
      </div>
      <div class="flex min-w-0 flex-wrap gap-1.5 empty:hidden">
        <Show when={props.member.pubkey === relay().tenant}>
          <Badge tone="accent">Owner</Badge>
        </Show>
        <For each={props.roles.filter(({ id }) => props.member.roles.includes(id))}>
          {(role) => <RoleBadge role={role} />}
        </For>
        <MemberMarks member={props.member} />
      </div>
    </div>
  );
}

function wayBack({ grounds }: Member): string {
  if (grounds.includes("paid")) {
    return "unless you ban them they can return while their payment lasts";
  }
  const isByRule = grounds.includes("follow") || grounds.includes("domain");
  return isByRule
    ? "unless you ban them your rule will let them in again"
    : "they can join again like anyone else";
}

function MemberMenu(props: { member: Member; dialog: DialogSlot }) {
  const manage = useManage();
  const { pubkey } = props.member;
  const { open, confirmLoss } = props.dialog;
  const changeRoles = () => open((close) => <MemberRolesDialog pubkey={pubkey} onClose={close} />);
  const rename = () => open((close) => <NameDialog member={props.member} onClose={close} />);
  const ban = () => open((close) => <BanDialog pubkey={pubkey} onClose={close} />);
  const remove = () =>
    confirmLoss({
      title: `Remove ${personName(pubkey)}?`,
      text: `They lose their seat and leave every group. Their posts stay, and ${wayBack(props.member)}.`,
      action: "Remove member",
      onConfirm: () => manage("unallowpubkey", pubkey),
    });
  const waysOut = [
    { label: "Remove", onSelect: remove },
    { label: "Ban", danger: true, onSelect: ban },
  ];
  const items = () => [
    { label: props.member.name ? "Change name" : "Give a name", onSelect: rename },
    { label: "Change roles", onSelect: changeRoles },
    ...(props.member.grounds.includes("config") ? [] : waysOut),
  ];
  return <Menu label={`Actions for ${personName(pubkey)}`} items={items()} />;
}
