import { setTimeout as sleep } from "node:timers/promises";
import { Random } from "../../bench/data/random.ts";
import { millisOf } from "../../bench/measure.ts";
import { MixedLoad } from "../load/mixed-load.ts";
import { startRig } from "../rig/rig.ts";
import { conclude, type Trial } from "./trial.ts";

const LONGEST_LIFE_MILLIS = 2000;
const LONGEST_START_MILLIS = 700;

/** kill -9 at random moments under load. After every fifth, it is killed while starting too. */
export const kills: Trial = async (plan, context) => {
  const rig = await startRig(context.defer, {});
  const load = new MixedLoad(rig, plan.seed, context.defer);
  const random = new Random(plan.seed);
  const restarts: number[] = [];
  await load.progress(["events"]);
  for (let kill = 0; kill < plan.kills; kill++) {
    await sleep(random.below(LONGEST_LIFE_MILLIS));
    await rig.platform.kill();
    if (kill % 5 === 0) {
      rig.platform.launch();
      await sleep(random.below(LONGEST_START_MILLIS));
      await rig.platform.kill();
    }
    const restart = () => rig.platform.start().then(() => load.progress(["events"]));
    restarts.push(await millisOf(restart));
  }
  await load.progress();
  context.figure("kills under load", restarts.length, "");
  context.figure("longest time until events were taken again", Math.max(...restarts) / 1000, "s");
  return conclude(load, context);
};
