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

try {
  await program.parseAsync();
} catch (error) {
  console.error(error instanceof OperatorError ? error.message : error);
  process.exit(1);
}
