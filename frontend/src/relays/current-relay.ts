import type { Plan } from "@moorage/spec/plan";
import type { Relay } from "@moorage/spec/relay";
import { type Accessor, createContext, useContext } from "solid-js";
import { usePlans } from "../api/site.ts";

export const CurrentRelay = createContext<Accessor<Relay>>();

/** The relay whose page is open. Its id never changes under a component. */
export function useRelay(): Accessor<Relay> {
  const relay = useContext(CurrentRelay);
  if (!relay) throw new Error("This component belongs inside a relay's page.");
  return relay;
}

export function useRelayPlan(): Accessor<Plan | undefined> {
  const relay = useRelay();
  const plans = usePlans();
  return () => plans.data?.find((plan) => plan.id === relay().plan);
}
