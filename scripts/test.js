import { join } from "node:path";
import { findBrowser } from "./steps/find-browser.js";
import { root, run } from "./steps/run.js";

await import("./build.js");

const browser = findBrowser();
const noBrowser = `
${"!".repeat(78)}
THE BROWSER TESTS DID NOT RUN: no Chromium or Chrome was found.
Install one (Debian: apt-get install chromium; macOS: brew install google-chrome),
or set CHROMIUM_PATH to yours.
${"!".repeat(78)}
`;
if (!browser && process.env.CI === "true") {
  console.error(noBrowser);
  process.exit(1);
}

run("vitest", ["run"]);
if (browser)
  run("playwright", ["test"], { cwd: join(root, "frontend"), env: { CHROMIUM_PATH: browser } });
else console.error(noBrowser);
