import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { parseCLI } from "vitest/node";
import { findPostgres } from "./backend/test/support/postgres.ts";

const NO_POSTGRES = `
${"!".repeat(78)}
THE POSTGRESQL TESTS DID NOT RUN: initdb and pg_ctl were not found.
Left out: the store and engine suites on PostgreSQL, several nodes, move-to-postgres.
Install it (Debian: apt-get install postgresql; macOS: brew install postgresql@17).
${"!".repeat(78)}
`;

const hasPostgres = findPostgres() !== undefined;
if (!hasPostgres) {
  if (process.env.CI === "true") throw new Error(NO_POSTGRES);
  process.once("exit", () => console.error(NO_POSTGRES));
}

// An engine test that is asked for by name runs on SQLite alone, unless `--project postgres` is given.
const { filter, options } = parseCLI(["vitest", ...process.argv.slice(2)]);
const runsEngineTwice = filter.length === 0 || options.project !== undefined;

const patience = {
  testTimeout: 60_000,
  hookTimeout: 60_000,
  expect: { poll: { timeout: 20_000, interval: 20 } },
};

const main = {
  ...patience,
  name: "main",
  include: ["{backend,spec}/{src,test}/**/*.test.ts", "frontend/src/**/*.test.ts"],
  exclude: ["backend/test/postgres/**"],
};

const postgres = {
  ...patience,
  name: "postgres",
  include: [`backend/test/${runsEngineTwice ? "{postgres,engine}" : "postgres"}/**/*.test.ts`],
  exclude: ["**/sqlite-*.test.ts"],
  globalSetup: ["backend/test/support/postgres-setup.ts"],
};

export default defineConfig({
  test: {
    globalSetup: ["backend/test/support/global-setup.ts"],
    // One more than the cores, since many tests wait on a process or a timeout.
    maxWorkers: Math.min(availableParallelism() + 1, 6),
    projects: hasPostgres ? [{ test: main }, { test: postgres }] : [{ test: main }],
  },
});
