// The sandbox, restarted when the backend's source changes, behind Vite's reloading dashboard.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { watch } from "node:fs";
import { join } from "node:path";
import { root } from "./steps/run.js";

await import("./build.js");

const dashboardPort = process.env.DASHBOARD_PORT ?? "5173";
const dashboardUrl = `http://localhost:${dashboardPort}`;
const env = {
  ...process.env,
  DASHBOARD_DEV_URL: dashboardUrl,
  MOORAGE_API: `http://127.0.0.1:${process.env.PORT ?? 2892}`,
};

function start(args, cwd = root) {
  const child = spawn(process.execPath, args, {
    cwd,
    env,
    stdio: ["ignore", "inherit", "inherit"],
  });
  return { ended: once(child, "exit"), kill: () => child.kill() };
}

const vite = start(
  ["node_modules/vite/bin/vite.js", `--port=${dashboardPort}`, "--clearScreen=false"],
  join(root, "frontend"),
);
let backend = start(["dist/moorage.js", "start"]);
console.log(`For a dashboard that reloads, open ${dashboardUrl}/app`);

async function restart() {
  backend.kill();
  await backend.ended;
  const [code] = await start(["scripts/build.js", "--backend"]).ended;
  if (code === 0) backend = start(["dist/moorage.js", "start"]);
}

let restarts = Promise.resolve();
let pause;
for (const folder of ["backend/src", "spec/src"]) {
  watch(join(root, folder), { recursive: true }, () => {
    clearTimeout(pause);
    pause = setTimeout(() => {
      restarts = restarts.then(restart);
    }, 100);
  });
}

for (const signal of ["SIGINT", "SIGTERM"]) {
  process.on(signal, async () => {
    await restarts;
    for (const child of [vite, backend]) child.kill();
    await Promise.all([vite.ended, backend.ended]);
    process.exit();
  });
}
