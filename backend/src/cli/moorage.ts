#!/usr/bin/env node
import { Command } from "commander";
import { OperatorError } from "./operator-error.ts";
import { version } from "./system.ts";

// Each command loads its own code, so that the engine alone carries none of the platform's.
const program = new Command("moorage")
  .description("Hosted Nostr community relays. Settings come from the environment, then .env.")
  .version(version)
  .showHelpAfterError();

program
  .command("start")
  .description("run the platform and the engine; with no settings, as a sandbox")
  .action(async () => (await import("./commands/start.ts")).start());

program
  .command("engine")
  .description(
    "run the engine alone, with relays from the control API and from TOML files in CONFIG",
  )
  .action(async () => (await import("./commands/engine.ts")).engine());

program
  .command("init")
  .description("write a .env with fresh secrets; never overwrites one")
  .option("--domain <name>", "the domain of the dashboard, with relays on its subdomains")
  .option("--admin <npub>", "your public key")
  .action(async (options) => (await import("./commands/init.ts")).init(options));

program
  .command("doctor")
  .description("check the settings and everything that they point to")
  .option("--stripe", "run the billing cycle against a Stripe test key instead")
  .action(async (options) => (await import("./commands/doctor.ts")).doctor(options));

program
  .command("backup")
  .description("copy the databases and local media, also while serving")
  .requiredOption("--out <dir>", "a new or empty directory")
  .action(async (options) => (await import("./commands/backup.ts")).backup(options));

program
  .command("restore")
  .description("verify a backup, then copy it into an empty DATA_DIR")
  .requiredOption("--from <dir>", "a directory that backup wrote")
  .action(async (options) => (await import("./commands/backup.ts")).restore(options));

program
  .command("move-to-postgres")
  .description("copy a stopped engine's SQLite data to ENGINE_DATABASE_URL, and check it")
  .action(async () => (await import("./commands/move-to-postgres.ts")).moveToPostgres());

const RELAY = "a relay's id, schema, host or subdomain";
const NO_RELAY = "error: name a relay";

program
  .command("export")
  .description("print a relay's events as JSONL, also while serving")
  .argument("[relay]", RELAY)
  .option("--relay <relay>", "another way to name it")
  .action(async (named, options, command) => {
    const relay = options.relay ?? named ?? command.error(NO_RELAY);
    await (await import("./commands/export.ts")).exportRelay(relay);
  });

program
  .command("import")
  .description("read JSONL events into a relay, also while serving")
  .argument("[relay]", RELAY)
  .argument("[file]", "by default, standard input")
  .option("--relay <relay>", "another way to name it")
  .action(async (first, second, options, command) => {
    const [relay, file] = options.relay ? [options.relay, first] : [first, second];
    await (await import("./commands/import.ts")).importRelay(
      relay ?? command.error(NO_RELAY),
      file,
    );
  });

try {
  await program.parseAsync();
} catch (error) {
  console.error(error instanceof OperatorError ? error.message : error);
  process.exit(1);
}
