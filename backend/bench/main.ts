import { availableParallelism, cpus, totalmem } from "node:os";
import { type Options, readOptions } from "./options.ts";
import { Report } from "./report.ts";
import { discardProducts } from "./targets/product.ts";
import { measureApi } from "./workloads/api.ts";
import { measureFirstEvent } from "./workloads/first-event.ts";
import { measureFlood } from "./workloads/flood.ts";
import { measureGrowth } from "./workloads/growth.ts";
import { measureIdleSockets } from "./workloads/idle-sockets.ts";
import { measureManyRelays } from "./workloads/many-relays.ts";
import { measureSideBySide } from "./workloads/side-by-side.ts";

type Suite = [covers: Options["only"], run: (options: Options, report: Report) => Promise<void>];

const SUITES: Suite[] = [
  [["ingest", "room", "feed", "thread", "fan-out", "latency"], measureSideBySide],
  [["growth"], measureGrowth],
  [["relays"], measureManyRelays],
  [["sockets"], measureIdleSockets],
  [["flood"], measureFlood],
  [["api"], measureApi],
  [["first-event"], measureFirstEvent],
];

const options = readOptions();
process.on("exit", discardProducts);
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(1));

const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
console.log(
  `${availableParallelism()} cores of ${cpus()[0]?.model}, ${memory}, ${process.version}`,
);
const report = new Report();
for (const [covers, run] of SUITES) {
  if (covers.some((workload) => options.only.includes(workload))) await run(options, report);
  discardProducts();
}
console.log(`\nFloors missed: ${report.missed.join("; ") || "none"}`);
process.exit(report.missed.length > 0 ? 1 : 0);
