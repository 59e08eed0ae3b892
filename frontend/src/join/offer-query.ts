import type { Bolt11 } from "@moorage/spec/invoice";
import type { JoinOffer } from "@moorage/spec/membership";
import { useQuery } from "@tanstack/solid-query";
import { api } from "../api/client.ts";
import { queryClient } from "../api/query-client.ts";
import { session } from "../sign-in/session.ts";

const PAYING_MS = 1000;
const WAITING_MS = 5000;

/** The relay admits a moment after the BOLT11 is seen to be paid. */
const ADMITTING_LOOKS = 10;

function pathOf(relayId: string): string {
  return `/join/${encodeURIComponent(relayId)}`;
}

export function useOffer(relayId: () => string) {
  let looksLeft = 0;
  async function fetchOffer() {
    const offer = await (session() ? api.get : api.getPublic)<JoinOffer>(pathOf(relayId()));
    looksLeft = offer.caller?.open_bolt11 ? ADMITTING_LOOKS : looksLeft - 1;
    return offer;
  }
  function interval(offer: JoinOffer | undefined) {
    if (looksLeft > 0) return PAYING_MS;
    const isPending =
      offer?.caller?.membership?.status === "waiting" || offer?.refusal?.code === "unavailable";
    return isPending && WAITING_MS;
  }
  return useQuery(() => ({
    queryKey: ["join", relayId(), session()?.pubkey],
    queryFn: fetchOffer,
    refetchInterval: ({ state }) => interval(state.data),
    // People pay in another app, and expect to be in when they come back.
    refetchIntervalInBackground: true,
  }));
}

export function refreshOffer(relayId: string): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: ["join", relayId] });
}

/** The offer then carries the BOLT11 for as long as it can be paid. */
export async function askToPay(relayId: string): Promise<void> {
  try {
    await api.post<Bolt11>(pathOf(relayId));
  } finally {
    await refreshOffer(relayId);
  }
}
