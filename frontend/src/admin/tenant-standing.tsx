import type { Tenant } from "@moorage/spec/tenant";
import { Badge, type Tone } from "../ui/badge.tsx";

function describe(tenant: Tenant): { label: string; tone: Tone } {
  if (tenant.past_due_at) return { label: "Owes money", tone: "warn" };
  return tenant.stripe_subscription_id
    ? { label: "Paying", tone: "good" }
    : { label: "Free", tone: "neutral" };
}

export function TenantStanding(props: { tenant: Tenant }) {
  return (
    <Badge dot tone={describe(props.tenant).tone}>
      {describe(props.tenant).label}
    </Badge>
  );
}
