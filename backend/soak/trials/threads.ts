import { MixedLoad } from "../load/mixed-load.ts";
import { startRig } from "../rig/rig.ts";
import type { Service } from "../rig/service.ts";
import { waitFor } from "../wait-for.ts";
import { conclude, type Trial } from "./trial.ts";

const THREADS = ["signatures", "writer", "reader", "engine"];

/** Waits for a thread of that name that is younger than `after`, and gives its id. */
async function threadAfter(service: Service, name: string, after: number): Promise<number> {
  let youngest = 0;
  await waitFor(`a new ${name} thread`, async () => {
    const named = (await service.weighThreads()).filter(({ thread }) => thread === name);
    youngest = Math.max(0, ...named.map(({ threadId }) => threadId));
    return youngest > after || service.pid === undefined;
  });
  return youngest;
}

/** Each of the product's worker threads throws an uncaught error, under load. */
export const threads: Trial = async (plan, context) => {
  const rig = await startRig(context.defer, {});
  const { platform } = rig;
  const load = new MixedLoad(rig, plan.seed, context.defer);
  await load.progress(["events", "searches"]);
  for (const thread of THREADS) {
    let id = await threadAfter(platform, thread, 0);
    for (let crash = 0; crash < plan.crashes; crash++) {
      platform.order({ type: "crash", thread });
      id = await threadAfter(platform, thread, id);
      if (platform.deaths.length > 0) return platform.deaths;
      await load.progress(["events", "searches"]);
    }
  }
  await load.progress();
  context.figure("threads crashed and replaced", THREADS.length * plan.crashes, "");
  return conclude(load, context);
};
