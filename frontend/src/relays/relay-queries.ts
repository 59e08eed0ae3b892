import type { Relay, RelayUpdate } from "@moorage/spec/relay";
import type { RelayStats } from "@moorage/spec/relay-contents";
import { useQuery } from "@tanstack/solid-query";
import { api } from "../api/client.ts";
import { queryClient, refreshPrivateQueries } from "../api/query-client.ts";

/** Workers finish a change in the background, so keep asking while one is under way. */
function pollingInterval(relays: Relay[] = []): number | false {
  if (relays.some((relay) => !relay.synced && !relay.sync_error)) return 500;
  const awaitsDns = (relay: Relay) => relay.custom_domain && !relay.custom_domain_verified;
  if (relays.some((relay) => !relay.synced)) return 3000;
  return relays.some(awaitsDns) ? 15_000 : false;
}

export function useRelaysOf(tenant: string) {
  return useQuery(() => ({
    queryKey: ["relays", "of", tenant],
    queryFn: () => api.all<Relay>(`/tenants/${tenant}/relays`),
    reconcile: "id",
    refetchInterval: ({ state }) => pollingInterval(state.data),
  }));
}

export function useRelayQuery(id: string) {
  return useQuery(() => ({
    queryKey: ["relays", id],
    queryFn: () => api.get<Relay>(`/relays/${encodeURIComponent(id)}`),
    refetchInterval: ({ state }) => pollingInterval(state.data && [state.data]),
  }));
}

export function useStats(id: string) {
  return useQuery(() => ({
    queryKey: ["relays", id, "stats"],
    queryFn: () => api.get<RelayStats>(`/relays/${id}/stats`),
    refetchInterval: 30_000,
  }));
}

/** Shows the answer to a write at once. Bills, lists and activity catch up behind it. */
export function adoptRelay(relay: Relay): void {
  queryClient.setQueryData(["relays", relay.id], relay);
  void refreshPrivateQueries();
}

export async function updateRelay(id: string, update: RelayUpdate): Promise<void> {
  adoptRelay(await api.put<Relay>(`/relays/${id}`, update));
}
