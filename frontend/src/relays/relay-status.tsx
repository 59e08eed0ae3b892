import type { Relay } from "@moorage/spec/relay";
import { Badge, type Tone } from "../ui/badge.tsx";

function describe(relay: Relay): { label: string; tone: Tone } {
  if (relay.status === "delinquent") return { label: "Suspended", tone: "bad" };
  if (relay.status === "inactive") return { label: "Paused", tone: "neutral" };
  if (relay.sync_error) return { label: "Delayed", tone: "warn" };
  return relay.synced ? { label: "Live", tone: "good" } : { label: "Updating", tone: "accent" };
}

export function RelayStatusBadge(props: { relay: Relay }) {
  return (
    <Badge dot tone={describe(props.relay).tone}>
      {describe(props.relay).label}
    </Badge>
  );
}
