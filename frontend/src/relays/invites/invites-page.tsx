import Plus from "lucide-solid/icons/plus";
import Ticket from "lucide-solid/icons/ticket";
import Trash from "lucide-solid/icons/trash";
import { Show } from "solid-js";
import { formatRelative, nowInSeconds } from "../../format/date.ts";
import { formatCount } from "../../format/quantity.ts";
import { Person } from "../../profiles/person.tsx";
import { Badge } from "../../ui/badge.tsx";
import { Button } from "../../ui/button.tsx";
import { Callout } from "../../ui/callout.tsx";
import { Card } from "../../ui/card.tsx";
import { CopyButton } from "../../ui/copy-button.tsx";
import { createDialogSlot } from "../../ui/dialog-slot.tsx";
import { createPages, LoadMore } from "../../ui/load-more.tsx";
import { Empty, Loaded } from "../../ui/states.tsx";
import { type Column, Table } from "../../ui/table.tsx";
import { useRelay } from "../current-relay.ts";
import { useList, useManage, useProfilesOnRelay } from "../manage.ts";
import type { Invite } from "../management-methods.ts";
import { NewInviteDialog, ShareInviteDialog } from "./invite-dialogs.tsx";

function whyUnusable({ expires_at, max_uses, uses }: Invite): string | undefined {
  if (max_uses !== null && uses >= max_uses) return "Used up";
  return expires_at !== null && expires_at <= nowInSeconds() ? "Expired" : undefined;
}

const columns: Column<Invite>[] = [
  { header: "Code", cell: (invite) => <Code invite={invite} /> },
  {
    header: "Made by",
    wide: true,
    cell: ({ created_by }) =>
      created_by && (
        <div class="w-52">
          <Person compact pubkey={created_by} />
        </div>
      ),
  },
  {
    header: "Used",
    cell: ({ uses, max_uses }) =>
      `${formatCount(uses)}${max_uses ? ` of ${formatCount(max_uses)}` : ""}`,
  },
  {
    header: "Expires",
    wide: true,
    cell: ({ expires_at }) => (expires_at ? formatRelative(expires_at) : "Never"),
  },
];

export default function InvitesPage() {
  const relay = useRelay();
  return (
    <>
      <Show when={relay().member_price_sats}>
        <Callout title="Members’ own invite codes do not work while joining has a price">
          An invite from you or another manager still lets people in for free.
        </Callout>
      </Show>
      <InvitesCard />
    </>
  );
}

function InvitesCard() {
  const invites = useList("listinvites");
  const pages = createPages(() => invites.data ?? []);
  const manage = useManage();
  const dialog = createDialogSlot();
  useProfilesOnRelay(() => pages.shown().flatMap((invite) => invite.created_by ?? []));

  const share = (code: string) =>
    dialog.open((close) => <ShareInviteDialog code={code} onClose={close} />);
  const revoke = (code: string) =>
    dialog.confirmLoss({
      title: "Revoke this invite?",
      text: "Nobody else can join with it. Those who already have stay members.",
      action: "Revoke invite",
      onConfirm: () => manage("revokeinvite", code),
    });
  const create = () =>
    dialog.open((close) => <NewInviteDialog onClose={close} onCreated={share} />);
  const actions: Column<Invite> = {
    header: "Actions",
    hideHeader: true,
    cell: (invite) => <Actions invite={invite} onShare={share} onRevoke={revoke} />,
  };

  return (
    <Card
      flush
      title="Invites"
      description="An invite lets people join by themselves, without sending you their key."
      actions={
        <Button variant="primary" onClick={create}>
          <Plus />
          New invite
        </Button>
      }
    >
      <Loaded query={invites}>
        {(all) => (
          <Show when={all().length > 0} fallback={<NoInvites />}>
            <Table label="Invites" rows={pages.shown()} columns={[...columns, actions]} />
            <LoadMore query={pages} />
          </Show>
        )}
      </Loaded>
      <dialog.Outlet />
    </Card>
  );
}

type ActionsProps = {
  invite: Invite;
  onShare: (code: string) => void;
  onRevoke: (code: string) => void;
};

function Actions(props: ActionsProps) {
  return (
    <div class="flex justify-end gap-1">
      <Show when={!whyUnusable(props.invite)}>
        <Button size="sm" onClick={() => props.onShare(props.invite.code)}>
          Share
        </Button>
      </Show>
      <Button
        variant="ghost"
        size="icon"
        aria-label="Revoke"
        title="Revoke"
        onClick={() => props.onRevoke(props.invite.code)}
      >
        <Trash />
      </Button>
    </div>
  );
}

function Code(props: { invite: Invite }) {
  return (
    <div class="flex items-center gap-2">
      <code class="truncate text-[13px]">{props.invite.code}</code>
      <Show
        when={whyUnusable(props.invite)}
        fallback={<CopyButton text={props.invite.code} label="invite code" />}
      >
        {(why) => <Badge>{why()}</Badge>}
      </Show>
    </div>
  );
}

function NoInvites() {
  return (
    <Empty icon={Ticket} title="No invites yet">
      Make one for a friend, or one for the whole club.
    </Empty>
  );
}
