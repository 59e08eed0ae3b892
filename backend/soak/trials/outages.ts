import { setTimeout as sleep } from "node:timers/promises";
import { millisOf } from "../../bench/measure.ts";
import { KINDS, type Kind, MixedLoad } from "../load/mixed-load.ts";
import type { Gate, Outage } from "../rig/gate.ts";
import { type Rig, startRig } from "../rig/rig.ts";
import { waitFor } from "../wait-for.ts";
import { conclude, type Trial } from "./trial.ts";

interface Dependency {
  name: string;
  /** What cannot go on without it. All else must. */
  stops: Kind[];
  /** Takes it away, and gives the way to bring it back. */
  remove(outage: Outage): Promise<() => unknown>;
}

function gated(name: string, gate: Gate, stops: Kind[]): Dependency {
  async function remove(outage: Outage) {
    const before = gate.turnedAway;
    gate.shut(outage);
    await waitFor(`the platform to miss ${name}`, () => gate.turnedAway > before);
    return () => gate.open();
  }
  return { name, stops, remove };
}

function dependencies({ engine, farEnds: { gates } }: Rig): Dependency[] {
  async function remove(outage: Outage) {
    if (outage === "gone") return engine.kill().then(() => () => engine.start());
    engine.signal("SIGSTOP");
    return () => engine.signal("SIGCONT");
  }
  return [
    { name: "the engine", stops: ["events", "searches", "uploads"], remove },
    gated("Stripe", gates.Stripe, ["payments", "DMs"]),
    // Cards go on, so payments do.
    gated("the wallet", gates["the wallet"], []),
    gated("the DM relay", gates["the DM relay"], ["DMs"]),
  ];
}

/** Takes away each thing that the platform depends on, and last the platform itself. */
export const outages: Trial = async (plan, context) => {
  const rig = await startRig(context.defer, { engineApart: true });
  const load = new MixedLoad(rig, plan.seed, context.defer);
  const manners: Outage[] = plan.isShort ? ["gone"] : ["gone", "silent"];
  for (const outage of manners) {
    for (const { name, stops, remove } of dependencies(rig)) {
      const restore = await remove(outage);
      const others = KINDS.filter((kind) => !stops.includes(kind));
      await Promise.all([load.progress(others), sleep(plan.outageSeconds * 1000)]);
      await restore();
      const recovery = await millisOf(() => load.progress(plan.isShort ? stops : KINDS));
      context.figure(`time to recover after ${name} was ${outage}`, recovery / 1000, "s");
    }
  }
  await rig.platform.kill();
  await load.progress(["events", "searches", "uploads"]);
  await rig.platform.start();
  return conclude(load, context);
};
