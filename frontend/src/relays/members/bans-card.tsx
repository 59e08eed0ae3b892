import { For } from "solid-js";
import { Person, personName } from "../../profiles/person.tsx";
import { Button } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { createDialogSlot } from "../../ui/dialog-slot.tsx";
import { createPages, LoadMore } from "../../ui/load-more.tsx";
import { Loaded } from "../../ui/states.tsx";
import { toast, toastError } from "../../ui/toast.tsx";
import { useList, useManage, useProfilesOnRelay } from "../manage.ts";
import type { Ban } from "../management-methods.ts";
import { KeyDialog } from "./member-dialogs.tsx";

export function BansCard() {
  const bans = useList("listbannedpubkeys");
  const pages = createPages(() => bans.data ?? [], 20);
  const manage = useManage();
  const dialog = createDialogSlot();
  useProfilesOnRelay(() => pages.shown().map(({ pubkey }) => pubkey));
  const banByKey = () =>
    dialog.open((close) => (
      <KeyDialog
        danger
        title="Ban someone"
        description="They are shut out at once, member or not, until you lift the ban."
        submitLabel="Ban"
        onKey={(pubkey) => manage("banpubkey", pubkey, "")}
        onClose={close}
      />
    ));
  return (
    <Card
      flush
      title="Banned"
      description="People who cannot join or post, even with an invite."
      actions={<Button onClick={banByKey}>Ban someone</Button>}
    >
      <Loaded query={bans} rows={1}>
        {() => (
          <ul class="divide-y">
            <For each={pages.shown()} fallback={<li class="p-5 text-muted">Nobody is banned.</li>}>
              {(ban) => <BanRow ban={ban} />}
            </For>
          </ul>
        )}
      </Loaded>
      <LoadMore query={pages} />
      <dialog.Outlet />
    </Card>
  );
}

function BanRow(props: { ban: Ban }) {
  const manage = useManage();
  const lift = () =>
    manage("unbanpubkey", props.ban.pubkey).then(
      () => toast("Ban lifted. They can be invited again."),
      toastError,
    );
  return (
    <li class="flex items-center gap-3 px-5 py-3">
      <div class="min-w-0 flex-1">
        <Person pubkey={props.ban.pubkey} />
        <p class="pl-12 text-[13px] text-muted">{props.ban.reason}</p>
      </div>
      <Button size="sm" aria-label={`Lift ban on ${personName(props.ban.pubkey)}`} onClick={lift}>
        Lift ban
      </Button>
    </li>
  );
}
