import { buildAll } from "./steps/build.js";
import { installAll } from "./steps/install.js";

await installAll();
await buildAll();
