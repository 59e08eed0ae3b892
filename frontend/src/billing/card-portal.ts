import type { PortalSession } from "@moorage/spec/invoice";
import { api } from "../api/client.ts";

/** Cards are typed in on Stripe's own page, which then leads back to this one. */
export async function openCardPortal(tenant: string): Promise<void> {
  const path = `/tenants/${tenant}/stripe/session`;
  const { url } = await api.get<PortalSession>(path, { return_url: location.href });
  location.assign(url);
}
