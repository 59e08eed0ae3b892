import type { Plan } from "../relays/plan.ts";
import type { Change, Proof } from "../relays/records.ts";
import type { RelayState } from "../relays/state.ts";
import { changeGround, grant, requireSeat } from "./membership.ts";
import { isBanned } from "./roster.ts";
import { isOpenToJoin } from "./ways-in.ts";

/** Also for a member, whose pass may end before the next one comes. */
export function holdSeat(state: RelayState, pubkey: string, now: number): Plan {
  if (state.records.holds.has(pubkey)) return {};
  requireSeat(state, pubkey);
  return { changes: [{ collection: "holds", key: pubkey, value: { since: now } }] };
}

export function releaseSeat(state: RelayState, pubkey: string): Plan {
  if (!state.records.holds.has(pubkey)) return {};
  return { changes: [{ collection: "holds", key: pubkey, value: null }] };
}

/** Each serial admits once, so that repeating a request never undoes a removal. */
export function givePass(state: RelayState, pubkey: string, serial: number, now: number): Plan {
  if (state.records.passes.get(pubkey)?.serial === serial) return {};
  const pass: Change = { collection: "passes", key: pubkey, value: { serial } };
  if (isBanned(state, pubkey)) return { changes: [pass] };
  return { changes: [pass, grant(state, { pubkey, ground: "paid" }, now)] };
}

/** Its holder stays on any other ground, on a rule's `proof`, or because anyone may now join. */
export function endPass(state: RelayState, pubkey: string, proof: Proof | undefined): Plan {
  if (!state.records.passes.has(pubkey)) return {};
  const successor = isOpenToJoin(state) ? "open" : proof;
  const ending: Change = { collection: "passes", key: pubkey, value: null };
  return { changes: [ending, ...changeGround(state, pubkey, "paid", successor)] };
}
