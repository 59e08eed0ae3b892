type Props = {
  label: string;
  fraction: number;
  /** Changes colour as it fills up. */
  warns?: boolean;
};

export function Meter(props: Props) {
  const percent = () => Math.min(100, Math.round(props.fraction * 100));
  const colour = () => {
    if (!props.warns || percent() < 80) return "bg-accent";
    return props.fraction < 1 ? "bg-warn" : "bg-bad";
  };
  return (
    <div
      role="progressbar"
      aria-label={props.label}
      aria-valuenow={percent()}
      class="h-1.5 overflow-hidden rounded-full bg-line"
    >
      <div class={`h-full min-w-1.5 rounded-full ${colour()}`} style={{ width: `${percent()}%` }} />
    </div>
  );
}
