// npm runs this before packing, and in its clone when installing from a git URL.
import { buildAll } from "./steps/build.js";
import { installPackages } from "./steps/install.js";

// pnpm runs it too, in the middle of an install that is not ours to repeat.
const insidePnpm =
  process.env.MOORAGE_INSTALLING || process.env.npm_config_user_agent?.startsWith("pnpm/");

if (!insidePnpm) {
  await installPackages();
  await buildAll();
}
