import { Badge } from "../../ui/badge.tsx";
import type { Role } from "../management-methods.ts";

/** NIP-43 gives a role a hue, and leaves the rest of the colour to each app. */
export function roleColour(hue: number | null): string {
  return hue === null ? "var(--color-muted)" : `hsl(${hue} 70% 50%)`;
}

export function RoleBadge(props: { role: Role }) {
  return (
    <Badge>
      <span
        class="mr-1.5 inline-block size-2 rounded-full"
        style={{ background: roleColour(props.role.color) }}
      />
      <span class="text-ink">{props.role.label || props.role.id}</span>
    </Badge>
  );
}
