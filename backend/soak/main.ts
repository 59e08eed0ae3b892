import { inspect } from "node:util";
import { Command, Option } from "commander";
import { count } from "../bench/options.ts";
import { Report } from "../bench/report.ts";
import { autoPay } from "./trials/auto-pay.ts";
import { fullDisk } from "./trials/full-disk.ts";
import { kills } from "./trials/kills.ts";
import { memory } from "./trials/memory.ts";
import { outages } from "./trials/outages.ts";
import { threads } from "./trials/threads.ts";
import type { Plan } from "./trials/trial.ts";

const TRIALS = { kills, "auto-pay": autoPay, threads, disk: fullDisk, outages, memory };
const SHOWN_FAULTS = 10;

const names = Object.keys(TRIALS);
const { only, ...plan } = new Command("just soak")
  .addOption(new Option("--only <trials...>", "what to try").choices(names).default(names, "all"))
  .option("--seed <n>", "of the load and of the moments of the kills", count(2 ** 30), 20_270_131)
  .option("--kills <n>", "in each of the two trials that kill", count(500), 50)
  .option("--crashes <n>", "of each kind of thread", count(50), 5)
  .option("--outage-seconds <n>", "least length of an outage or a full disk", count(60), 10)
  .option("--memory-seconds <n>", "length of the connection churn", count(3600), 600)
  .parse()
  .opts<Omit<Plan, "isShort"> & { only: string[] }>();

const undos: (() => unknown)[] = [];

async function cleanUp(): Promise<void> {
  for (let undo = undos.pop(); undo; undo = undos.pop()) await undo();
}

for (const signal of ["SIGINT", "SIGTERM"]) {
  process.on(signal, () => cleanUp().finally(() => process.exit(1)));
}

const report = new Report();
const context = {
  defer: (undo: () => unknown) => undos.push(undo),
  figure: report.figure.bind(report),
};
for (const [name, trial] of Object.entries(TRIALS)) {
  if (!only.includes(name)) continue;
  report.heading(name);
  const faults = await trial({ ...plan, isShort: false }, context).catch((error) => [
    inspect(error),
  ]);
  await cleanUp();
  for (const fault of faults.slice(0, SHOWN_FAULTS)) console.log(`  ${fault}`);
  report.figure(`broken promises in ${name}`, faults.length, "", { under: 1 });
}
process.exit(report.missed.length > 0 ? 1 : 0);
