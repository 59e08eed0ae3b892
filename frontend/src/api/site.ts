import type { Plan } from "@moorage/spec/plan";
import type { Site } from "@moorage/spec/site";
import { useQuery } from "@tanstack/solid-query";
import { api } from "./client.ts";

function useConstant<Data>(path: string) {
  return useQuery(() => ({
    queryKey: ["public", path],
    queryFn: () => api.getPublic<Data>(path),
    staleTime: Number.POSITIVE_INFINITY,
    gcTime: Number.POSITIVE_INFINITY,
  }));
}

export function useSite() {
  return useConstant<Site>("/site");
}

export function usePlans() {
  return useConstant<Plan[]>("/plans");
}
