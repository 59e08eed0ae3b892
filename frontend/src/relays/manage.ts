import { useQuery } from "@tanstack/solid-query";
import type { NostrEvent } from "nostr-tools/core";
import { createEffect } from "solid-js";
import { api } from "../api/client.ts";
import { queryClient } from "../api/query-client.ts";
import { rememberProfile } from "../profiles/profiles.ts";
import { useRelay } from "./current-relay.ts";
import { type Commands, itemKeys, type Lists } from "./management-methods.ts";

const PROFILES_PER_CALL = 1000;

function call<Result>(relayId: string, method: string, params: unknown[] = []): Promise<Result> {
  return api.post<Result>(`/relays/${relayId}/manage`, { method, params });
}

export function useList<Method extends keyof Lists>(method: Method) {
  const { id } = useRelay()();
  return useQuery(() => ({
    queryKey: ["relays", id, "lists", method],
    queryFn: () => call<Lists[Method][]>(id, method),
    // Rows keep their identity over a refresh, and so keep the keyboard's focus.
    reconcile: itemKeys[method],
  }));
}

/** Gives a function that runs a command, and resolves once the lists on the page show it. */
export function useManage() {
  const { id } = useRelay()();
  return async <Method extends keyof Commands>(
    method: Method,
    ...params: Parameters<Commands[Method]>
  ) => {
    const result = await call<ReturnType<Commands[Method]>>(id, method, params);
    void queryClient.invalidateQueries({ queryKey: ["relays", id, "stats"] });
    await queryClient.invalidateQueries({ queryKey: ["relays", id, "lists"] });
    return result;
  };
}

/** Many members publish their name and picture only on their community's own relay. */
export function useProfilesOnRelay(pubkeys: () => string[]): void {
  const { id } = useRelay()();
  const asked = new Set<string>();
  createEffect(() => {
    const fresh = [...new Set(pubkeys())].filter((pubkey) => !asked.has(pubkey));
    for (const pubkey of fresh) asked.add(pubkey);
    while (fresh.length > 0) {
      const batch = fresh.splice(0, PROFILES_PER_CALL);
      call<NostrEvent[]>(id, "listprofiles", [batch]).then(
        (events) => events.forEach(rememberProfile),
        // Keys stand in for the names until the list next changes.
        () => {
          for (const pubkey of batch) asked.delete(pubkey);
        },
      );
    }
  });
}
