import UserPlus from "lucide-solid/icons/user-plus";
import { Show } from "solid-js";
import { useSite } from "../../api/site.ts";
import { useIdentity } from "../../sign-in/session.ts";
import { createAction } from "../../ui/action.ts";
import { Button } from "../../ui/button.tsx";
import { Failure } from "../../ui/failure.tsx";
import { useRelay } from "../current-relay.ts";
import { InviteText } from "../invites/invite-text.tsx";
import { joinLink } from "../invites/join-link.ts";
import { useList, useManage } from "../manage.ts";
import { relayPath } from "../relay-labels.ts";
import { ShareCard } from "./share-card.tsx";

export function InviteCard() {
  const relay = useRelay();
  const site = useSite();
  const { pubkey } = useIdentity();
  const invites = useList("listinvites");
  const manage = useManage();
  const create = createAction(() => manage("createinvite", {}));
  // An invite with limits, or one that a member made, was meant for someone in particular.
  const standing = () =>
    invites.data?.find(
      (invite) => invite.created_by === pubkey && !invite.expires_at && !invite.max_uses,
    );
  const qr = () => standing() && joinLink(site.data?.client_url, relay(), standing()?.code);
  const offer = (
    <>
      <Failure error={create.error()} />
      <Button
        variant="primary"
        class="self-start"
        busy={create.busy() || invites.isPending}
        onClick={() => create.run()}
      >
        <UserPlus />
        Create an invite
      </Button>
    </>
  );
  return (
    <ShareCard
      title="Invite people"
      description="Anyone you send the invite to can join. You can take it back at any time."
      qr={qr()}
      qrLabel="QR code of the invite link"
    >
      <Show when={standing()} fallback={offer}>
        {(invite) => (
          <>
            <InviteText code={invite().code} />
            <a href={relayPath(relay(), "invites")} class="link self-start text-[13px]">
              Make one that expires, or for one person
            </a>
          </>
        )}
      </Show>
    </ShareCard>
  );
}
