export function Divider(props: { label: string }) {
  return (
    <p class="flex items-center gap-3 text-[13px] text-muted before:h-px before:flex-1 before:bg-line after:h-px after:flex-1 after:bg-line">
      {props.label}
    </p>
  );
}
