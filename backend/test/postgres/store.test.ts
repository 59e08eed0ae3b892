import pino from "pino";
import { inject } from "vitest";
import { packagePaths } from "../../src/cli/package-paths.ts";
import { openPostgresStore } from "../../src/engine/store/postgres/postgres-store.ts";
import { storeContract } from "../support/engine-store-contract.ts";
import { newDatabase } from "../support/postgres.ts";

const url = await newDatabase(inject("postgresUrl"));

storeContract("PostgreSQL", () =>
  openPostgresStore({ url, migrationsDir: packagePaths.migrations, log: pino({ enabled: false }) }),
);
