import ShieldCheck from "lucide-solid/icons/shield-check";
import { For, Show } from "solid-js";
import { plural } from "../../format/quantity.ts";
import { Card } from "../../ui/card.tsx";
import { createDialogSlot } from "../../ui/dialog-slot.tsx";
import { createPages, LoadMore } from "../../ui/load-more.tsx";
import { Empty, Loaded } from "../../ui/states.tsx";
import { toast, toastError } from "../../ui/toast.tsx";
import { useList, useManage, useProfilesOnRelay } from "../manage.ts";
import type { Reported } from "../management-methods.ts";
import { BanDialog } from "../members/member-dialogs.tsx";
import { ReportedItem } from "./reported-item.tsx";

function peopleIn({ pubkey, reports }: Reported): string[] {
  return [...(pubkey ? [pubkey] : []), ...reports.map(({ reporter }) => reporter)];
}

export default function ReportsPage() {
  const queue = useList("listeventsneedingmoderation");
  const pages = createPages(() => queue.data ?? [], 20);
  const manage = useManage();
  const dialog = createDialogSlot();
  useProfilesOnRelay(() => pages.shown().flatMap(peopleIn));

  const dismiss = ({ id }: Reported) =>
    manage("allowevent", id).then(() => toast("Report dismissed"), toastError);
  const erase = ({ id }: Reported) =>
    dialog.confirmLoss({
      title: "Erase this post?",
      text: "It is erased from your relay for good, and cannot be posted again.",
      action: "Erase post",
      onConfirm: () => manage("banevent", id),
    });
  const eraseFiles = ({ id, event }: Reported, hashes: string[]) =>
    dialog.confirmLoss({
      title: `Erase ${plural(hashes.length, "file")}?`,
      text: "What is erased cannot be brought back, and links to it stop working in every post.",
      action: "Erase",
      async onConfirm() {
        for (const hash of hashes) await manage("deleteblob", hash);
        // A post that was reported with them still needs a decision.
        if (!event) await manage("allowevent", id);
        toast("Erased");
      },
    });
  const ban = ({ id, event }: Reported, pubkey: string) =>
    dialog.open((close) => (
      <BanDialog
        pubkey={pubkey}
        afterBan={() => manage(event ? "banevent" : "allowevent", id)}
        onClose={close}
      >
        {event ? "This post is erased for good; their others stay." : undefined}
      </BanDialog>
    ));

  return (
    <Card
      flush
      title="Reports"
      description="Posts, files and people that have been flagged for you to look at."
    >
      <Loaded query={queue}>
        {(all) => (
          <Show when={all().length > 0} fallback={<NothingReported />}>
            <ul aria-label="Reports" class="divide-y">
              <For each={pages.shown()}>
                {(item) => (
                  <ReportedItem
                    item={item}
                    onDismiss={() => dismiss(item)}
                    onErase={() => erase(item)}
                    onEraseFiles={(hashes) => eraseFiles(item, hashes)}
                    onBan={(pubkey) => ban(item, pubkey)}
                  />
                )}
              </For>
            </ul>
            <LoadMore query={pages} />
          </Show>
        )}
      </Loaded>
      <dialog.Outlet />
    </Card>
  );
}

function NothingReported() {
  return (
    <Empty icon={ShieldCheck} title="Nothing to review">
      When someone reports a post, a file or a person from their app, it appears here.
    </Empty>
  );
}
