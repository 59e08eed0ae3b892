import { setTimeout as sleep } from "node:timers/promises";
import type { RelayStats } from "@moorage/spec/relay-contents";
import { Random, times } from "../../bench/data/random.ts";
import { median } from "../../bench/measure.ts";
import { residentMegabytes } from "../../bench/targets/process-use.ts";
import { broadcast, stalledReader, visitApi, visitRelay } from "../load/churn.ts";
import { type Rig, startRig } from "../rig/rig.ts";
import type { Trial } from "./trial.ts";

const ROUNDS = 20;
const VISITS_AT_ONCE = 5;
const STALLED_READERS = 4;
/** The relay's 8 MiB for a connection, and ample room for the kernel's buffers at both ends. */
const MOST_UNREAD_MEGABYTES = 50;
const ALLOWED_GROWTH_MEGABYTES = { heap: 5, resident: 50 };

async function churn(rig: Rig, random: Random, seconds: number): Promise<number> {
  let visits = 0;
  for (const end = performance.now() + seconds * 1000; performance.now() < end; ) {
    const visitors = times(VISITS_AT_ONCE, () => visitRelay(rig, random));
    await Promise.all([...visitors, visitApi(rig), sleep(50)]);
    visits += VISITS_AT_ONCE + 1;
  }
  return visits;
}

/** Whether the relay drops readers that never read, before they cost it more than it allows. */
async function dropsStalledReaders(rig: Rig): Promise<boolean> {
  const readers = await Promise.all(times(STALLED_READERS, () => stalledReader(rig)));
  const stats = () => rig.admin.get<RelayStats>(`/relays/${rig.community.id}/stats`);
  let areDropped = false;
  for (let sent = 0; sent < MOST_UNREAD_MEGABYTES && !areDropped; sent++) {
    await broadcast(rig);
    areDropped = (await stats()).connections === 0;
  }
  for (const reader of readers) reader.terminate();
  return areDropped;
}

/** The first quarter is left out, as the time in which caches fill and code is compiled. */
function levels(samples: number[]): { early: number; late: number } {
  const quarter = Math.floor(samples.length / 4);
  return {
    early: median(samples.slice(quarter, 2 * quarter)),
    late: median(samples.slice(-quarter)),
  };
}

export const memory: Trial = async (plan, { defer, figure }) => {
  const rig = await startRig(defer, {});
  const random = new Random(plan.seed);
  const samples: Record<"heap" | "resident", number[]> = { heap: [], resident: [] };
  let visits = 0;
  for (let round = 0; round < ROUNDS; round++) {
    visits += await churn(rig, random, plan.memorySeconds / ROUNDS);
    if (!(await dropsStalledReaders(rig))) return ["a reader that never reads was not dropped"];
    const weights = await rig.platform.weighThreads();
    samples.heap.push(weights.reduce((sum, { bytes }) => sum + bytes, 0) / 1e6);
    samples.resident.push(residentMegabytes(rig.platform.pid));
  }
  figure("connections", visits, "");
  figure("stalled readers dropped", ROUNDS * STALLED_READERS, "");
  return (["heap", "resident"] as const).flatMap((kind) => {
    const { early, late } = levels(samples[kind]);
    figure(`${kind} memory, second quarter`, early, "MB");
    figure(`${kind} memory, last quarter`, late, "MB");
    const grew = late - early > ALLOWED_GROWTH_MEGABYTES[kind];
    return grew ? [`${kind} memory grew: ${samples[kind].map(Math.round).join(", ")} MB`] : [];
  });
};
