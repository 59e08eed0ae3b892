import { setTimeout as sleep } from "node:timers/promises";
import { millisOf } from "../../bench/measure.ts";
import { MixedLoad } from "../load/mixed-load.ts";
import { startRig } from "../rig/rig.ts";
import { limitedDisk, mountedDisk } from "../rig/small-disk.ts";
import { waitFor } from "../wait-for.ts";
import { conclude, type Trial } from "./trial.ts";

/** While no write can succeed, each is refused and reads go on. Afterwards nothing needs a restart. */
export const fullDisk: Trial = async (plan, context) => {
  const disk = (!plan.isShort && mountedDisk(context.defer)) || limitedDisk(context.defer);
  const rig = await startRig(context.defer, { dataDir: disk.folder });
  const load = new MixedLoad(rig, plan.seed, context.defer);
  const { events } = load.workloads;
  await load.progress(plan.isShort ? ["events", "uploads", "changes"] : undefined);

  load.failures.clear();
  disk.fill(rig.platform.pid);
  await waitFor("refused events", () => [...events.refusals].some((why) => /^error:/.test(why)));
  await waitFor("a refused upload", () => load.failures.has("uploads"));
  await waitFor("a refused change", () => {
    const failure = String(load.failures.get("changes"));
    if (failure.includes('"code":"unavailable"')) return true;
    throw new Error(failure);
  });
  await waitFor("/readyz to fail", async () => !(await rig.platform.isReady()));
  await sleep(plan.outageSeconds * 1000);
  await load.progress(["searches"]);
  await rig.admin.get("/relays");

  disk.free(rig.platform.pid);
  const recovery = await millisOf(() => load.progress());
  context.figure(`time to recover, on ${disk.kind}`, recovery / 1000, "s");
  return conclude(load, context);
};
