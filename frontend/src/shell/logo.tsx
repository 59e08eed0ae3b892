import { useSite } from "../api/site.ts";

export function Logo(props: { href: string }) {
  const site = useSite();
  return (
    <a
      href={props.href}
      aria-label={site.data?.platform_name ?? "Home"}
      class="flex min-w-0 items-center gap-2.5 rounded-lg font-semibold text-base tracking-tight"
    >
      <img src="/app/icon.svg" alt="" class="size-7 shrink-0" />
      <span class="truncate">{site.data?.platform_name}</span>
    </a>
  );
}
