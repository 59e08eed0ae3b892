import type { Invoice } from "@moorage/spec/invoice";
import type { Notice } from "@moorage/spec/notice";
import type { Tenant } from "@moorage/spec/tenant";
import { useQuery } from "@tanstack/solid-query";
import { api } from "../api/client.ts";
import { usePagedList } from "../api/paged-list.ts";
import { queryClient } from "../api/query-client.ts";
import { isOwed } from "./invoice-facts.ts";

/** Invoices are made and collected in the background, so whatever shows them keeps asking. */
export const WATCHING_MS = 2000;
const GLANCING_MS = 20_000;

export function useTenant(pubkey: string, refreshEvery = GLANCING_MS) {
  return useQuery(() => ({
    queryKey: ["tenants", pubkey],
    queryFn: () => api.get<Tenant>(`/tenants/${encodeURIComponent(pubkey)}`),
    refetchInterval: refreshEvery,
  }));
}

export async function saveWallet(pubkey: string, nwc_url: string): Promise<void> {
  const tenant = await api.put<Tenant>(`/tenants/${pubkey}`, { nwc_url });
  queryClient.setQueryData(["tenants", pubkey], tenant);
}

export function useInvoicesOf(tenant: string, refreshEvery = GLANCING_MS) {
  return usePagedList<Invoice>(() => ({ path: `/tenants/${tenant}/invoices`, refreshEvery }));
}

export function useNoticesOf(tenant: string, refreshEvery = GLANCING_MS) {
  return usePagedList<Notice>(() => ({
    path: `/tenants/${tenant}/notices`,
    query: { limit: 5 },
    refreshEvery,
  }));
}

export function useInvoice(id: string) {
  return useQuery(() => ({
    queryKey: ["invoices", id],
    queryFn: () => api.get<Invoice>(`/invoices/${encodeURIComponent(id)}`),
    refetchInterval: ({ state: { data } }) =>
      data && (isOwed(data) || data.status === "draft") ? WATCHING_MS : false,
  }));
}

export async function payInvoice(id: string, method: "nwc" | "card"): Promise<void> {
  try {
    const invoice = await api.post<Invoice>(`/invoices/${id}/pay`, { method });
    queryClient.setQueryData(["invoices", id], invoice);
  } catch (error) {
    // It may have been paid just before, or now wait for the bank's confirmation.
    await queryClient.invalidateQueries({ queryKey: ["invoices", id], exact: true });
    throw error;
  }
}
