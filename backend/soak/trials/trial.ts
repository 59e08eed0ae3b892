import { KINDS, type MixedLoad } from "../load/mixed-load.ts";
import type { Defer } from "../rig/rig.ts";

export interface Plan {
  seed: number;
  kills: number;
  /** How often each kind of thread is crashed. */
  crashes: number;
  /** The least time that an outage or a full disk lasts. */
  outageSeconds: number;
  memorySeconds: number;
  /** Leaves out the silent outages, which end only with the product's timeouts, and mounts nothing. */
  isShort: boolean;
}

export interface Context {
  defer: Defer;
  figure(label: string, value: number, unit: string): void;
}

/** Does one kind of harm, and gives the promises that were broken. */
export type Trial = (plan: Plan, context: Context) => Promise<string[]>;

export async function conclude(load: MixedLoad, { figure }: Context): Promise<string[]> {
  const faults = await load.finish();
  for (const kind of KINDS) figure(`${kind} checked`, load.workloads[kind].acknowledged, "");
  return faults;
}
