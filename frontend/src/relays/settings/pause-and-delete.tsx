import { useNavigate } from "@solidjs/router";
import { type ParentProps, Show } from "solid-js";
import { api } from "../../api/client.ts";
import { queryClient, refreshPrivateQueries } from "../../api/query-client.ts";
import { useIdentity } from "../../sign-in/session.ts";
import { Button } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { Confirm } from "../../ui/confirm.tsx";
import { createDialogSlot } from "../../ui/dialog-slot.tsx";
import { toast } from "../../ui/toast.tsx";
import { useRelay } from "../current-relay.ts";
import { relayName, relayPath } from "../relay-labels.ts";

export function PauseAndDelete() {
  const relay = useRelay();
  const identity = useIdentity();
  const dialog = createDialogSlot();
  const isOwn = relay().tenant === identity.pubkey;
  // An admin can put a hold on another's relay in any status.
  const mayPause = () => (isOwn ? relay().status === "active" : !relay().held_by_admin);
  const whyNotDelete = () => {
    if (relay().status === "active") return "Pause it first.";
    return relay().held_by_admin && !identity.is_admin ? "Only an admin can do this now." : "";
  };
  return (
    <Card flush danger title="Pause or delete">
      <div class="divide-y">
        <Choice
          title="Pause this relay"
          text="Nobody can connect and billing stops. Everything is kept."
        >
          <Button
            disabled={!mayPause()}
            onClick={() => dialog.open((close) => <PauseDialog isOwn={isOwn} onClose={close} />)}
          >
            Pause
          </Button>
        </Choice>
        <Choice
          title="Delete this relay"
          text={`Erases everything in it, for good. ${whyNotDelete()}`}
        >
          <Button
            variant="danger"
            disabled={Boolean(whyNotDelete())}
            onClick={() => dialog.open((close) => <DeleteDialog isOwn={isOwn} onClose={close} />)}
          >
            Delete
          </Button>
        </Choice>
      </div>
      <dialog.Outlet />
    </Card>
  );
}

function Choice(props: ParentProps<{ title: string; text: string }>) {
  return (
    <div class="flex items-center justify-between gap-4 px-5 py-4">
      <div>
        <p class="font-medium">{props.title}</p>
        <p class="text-muted">{props.text}</p>
      </div>
      {props.children}
    </div>
  );
}

type DialogProps = { isOwn: boolean; onClose: () => void };

function PauseDialog(props: DialogProps) {
  const relay = useRelay();
  async function pause() {
    await api.post(`/relays/${relay().id}/deactivate`);
    await refreshPrivateQueries();
    toast("Relay paused");
  }
  return (
    <Confirm
      open
      danger
      onClose={props.onClose}
      title={`Pause ${relayName(relay())}?`}
      action="Pause relay"
      onConfirm={pause}
    >
      <p>
        Everyone is disconnected at once, and nobody can read or post until it is resumed. Nothing
        is erased.
      </p>
      <Show when={!props.isOwn}>
        <p>Its owner will not be able to resume or delete it. Only an admin will.</p>
      </Show>
    </Confirm>
  );
}

function DeleteDialog(props: DialogProps) {
  const relay = useRelay();
  const navigate = useNavigate();
  async function erase() {
    const { id } = relay();
    await api.delete(`/relays/${id}`);
    // Forgotten first, so that nothing asks for a relay that is gone.
    queryClient.removeQueries({ queryKey: ["relays"] });
    void refreshPrivateQueries();
    navigate(props.isOwn ? "/app" : "/app/admin/relays", { replace: true });
    toast("Relay deleted");
  }
  return (
    <Confirm
      open
      danger
      onClose={props.onClose}
      title={`Delete ${relayName(relay())}?`}
      action="Delete for good"
      typeToConfirm={relay().subdomain}
      onConfirm={erase}
    >
      <p>
        Every post, file, group and membership is erased, and anyone can take the address. This
        cannot be undone, so you may want to{" "}
        <a href={relayPath(relay(), "settings/data")} class="link">
          export a copy
        </a>{" "}
        first.
      </p>
    </Confirm>
  );
}
