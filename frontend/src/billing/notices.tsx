import type { Notice, NoticeType } from "@moorage/spec/notice";
import Bell from "lucide-solid/icons/bell";
import { For, Show } from "solid-js";
import { formatDate, formatDateTime } from "../format/date.ts";
import { Badge, type Tone } from "../ui/badge.tsx";
import { Card } from "../ui/card.tsx";
import { LoadMore } from "../ui/load-more.tsx";
import { Empty, Loaded } from "../ui/states.tsx";
import { invoicePath } from "./invoice-facts.ts";
import { useNoticesOf, WATCHING_MS } from "./queries.ts";

const LOOKS: Record<NoticeType, { label: string; tone: Tone }> = {
  due: { label: "Payment due", tone: "warn" },
  paid: { label: "Paid", tone: "good" },
  failed: { label: "Payment failed", tone: "bad" },
  reminder: { label: "Reminder", tone: "warn" },
  suspended: { label: "Suspended", tone: "bad" },
  restored: { label: "Restored", tone: "good" },
  membership: { label: "Membership", tone: "accent" },
};

function NoticeRow(props: { notice: Notice }) {
  const link = () => {
    const { invoice, type, link } = props.notice;
    if (invoice) return { href: invoicePath(invoice), label: "View invoice" };
    return type === "membership" && link ? { href: link, label: "View membership" } : undefined;
  };
  return (
    <li class="flex flex-col gap-2 px-5 py-4">
      <div class="flex items-center justify-between gap-3">
        <Badge tone={LOOKS[props.notice.type].tone}>{LOOKS[props.notice.type].label}</Badge>
        <span title={formatDateTime(props.notice.created_at)} class="text-[13px] text-muted">
          {formatDate(props.notice.created_at)}
        </span>
      </div>
      <p class="whitespace-pre-line">{props.notice.text}</p>
      <Show when={link()}>
        <a href={link()?.href} class="link w-fit text-[13px]">
          {link()?.label}
        </a>
      </Show>
    </li>
  );
}

export function Notices(props: { tenant: string }) {
  const list = useNoticesOf(props.tenant, WATCHING_MS);
  const none = (
    <Empty icon={Bell} title="No notices">
      Receipts and reminders will appear here.
    </Empty>
  );
  const description = () => {
    const problem = list.data?.[0]?.delivery_error;
    return problem
      ? `The latest has not arrived as a private message. ${problem}`
      : "Also sent as private messages on Nostr.";
  };
  return (
    <Card flush title="Notices" description={description()}>
      <Loaded query={list}>
        {(notices) => (
          <Show when={notices().length > 0} fallback={none}>
            <ul aria-label="Notices" class="divide-y">
              <For each={notices()}>{(notice) => <NoticeRow notice={notice} />}</For>
            </ul>
            <LoadMore query={list} />
          </Show>
        )}
      </Loaded>
    </Card>
  );
}
