import { buildBackend, buildSoak } from "./steps/build.js";
import { installAll } from "./steps/install.js";

await installAll();
await buildBackend();
await buildSoak();
await import("../.cache/soak.js");
