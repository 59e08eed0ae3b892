import { buildAll } from "./steps/build.js";
import { installAll } from "./steps/install.js";

await installAll();
await buildAll();

// In this process, so that signals reach the server.
process.argv.splice(2, 0, "start");
await import("../dist/moorage.js");
