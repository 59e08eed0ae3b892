import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import pino from "pino";
import { afterAll } from "vitest";
import { packagePaths } from "../../src/cli/package-paths.ts";
import { openSqliteStore } from "../../src/engine/store/sqlite/sqlite-store.ts";
import { storeContract } from "../support/engine-store-contract.ts";

const folder = mkdtempSync(join(tmpdir(), "moorage-store-"));
afterAll(() => rmSync(folder, { recursive: true }));

storeContract("SQLite", () =>
  openSqliteStore({
    file: join(folder, "engine.db"),
    threadsDir: packagePaths.threads,
    migrationsDir: packagePaths.migrations,
    log: pino({ enabled: false }),
  }),
);
