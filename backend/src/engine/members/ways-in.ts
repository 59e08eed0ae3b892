import type { RelayState } from "../relays/state.ts";

/** Whether newcomers are sent to a page where they get a pass. */
export function hasPaywall({ config }: RelayState): boolean {
  return config.admission.payments_url !== "";
}

export function isOpenToJoin(state: RelayState): boolean {
  return state.config.policy.public_join && !hasPaywall(state);
}

export function admitsByRule({ config: { admission } }: RelayState): boolean {
  return admission.follows || admission.domains.length > 0;
}

/** A refusal of a stranger, with the address of the join page if there is one. */
export function withJoinPage(state: RelayState, refusal: string): string {
  return hasPaywall(state) ? `${refusal}; join at ${state.config.admission.payments_url}` : refusal;
}
