import { createMemo } from "solid-js";
import { encode } from "uqr";

/** Always dark on white, because many scanners cannot read the reverse. */
export function QrCode(props: { text: string; label: string; class?: string }) {
  const code = createMemo(() => encode(props.text, { border: 3 }));
  const path = () =>
    code()
      .data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : "")))
      .join("");
  return (
    <svg
      role="img"
      aria-label={props.label}
      viewBox={`0 0 ${code().size} ${code().size}`}
      shape-rendering="crispEdges"
      class={`shrink-0 rounded-lg border bg-white ${props.class ?? "size-56"}`}
    >
      <path d={path()} class="fill-black" />
    </svg>
  );
}
