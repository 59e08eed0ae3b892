import type { SandboxInfo } from "@moorage/spec/sandbox";
import { useQuery } from "@tanstack/solid-query";
import { api } from "../api/client.ts";
import { queryClient, refreshPrivateQueries } from "../api/query-client.ts";

const sandboxQuery = {
  queryKey: ["public", "/sandbox"],
  queryFn: () => api.getPublic<SandboxInfo>("/sandbox"),
};

export function useSandbox() {
  return useQuery(() => ({ ...sandboxQuery, refetchInterval: 5000 }));
}

export function fetchSandbox(): Promise<SandboxInfo> {
  return queryClient.fetchQuery(sandboxQuery);
}

/** Moves billing time on, lets all that it causes happen, and shows the result everywhere. */
export async function advanceClock(seconds: number): Promise<void> {
  await api.postPublic("/sandbox/clock", { advance_seconds: seconds });
  await Promise.all([queryClient.invalidateQueries(sandboxQuery), refreshPrivateQueries()]);
}

/** Pays as a wallet on someone's phone would. */
export async function payBolt11(bolt11: string): Promise<void> {
  await api.postPublic("/sandbox/pay", { bolt11 });
}

export interface SandboxWallet {
  id: string;
  nwc_url: string;
  balance_sats: number;
}

export function makeWallet(balance_sats: number): Promise<SandboxWallet> {
  return api.postPublic("/sandbox/wallets", { balance_sats });
}
