import type { PortalSession } from "@moorage/spec/invoice";
import { useMutation } from "@tanstack/solid-query";
import { api } from "../api/client.ts";

/** Cards are typed in on Stripe's own page, which then leads back to this one. */
export function useCardPortal(tenant: string) {
  return useMutation(() => ({
    async mutationFn() {
      const path = `/tenants/${tenant}/stripe/session`;
      const { url } = await api.get<PortalSession>(path, { return_url: location.href });
      location.assign(url);
    },
  }));
}
