import { buildAll, buildBackend } from "./steps/build.js";
import { installAll } from "./steps/install.js";

await installAll();
await (process.argv.includes("--backend") ? buildBackend() : buildAll());
