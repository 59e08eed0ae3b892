import { buildBackend, buildBenchmark } from "./steps/build.js";
import { installAll } from "./steps/install.js";

await installAll();
await buildBackend();
await buildBenchmark();
await import("../.cache/bench.js");
