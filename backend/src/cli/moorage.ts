#!/usr/bin/env node
import { Command } from "commander";

await new Command("moorage").description("Hosted Nostr community relays").parseAsync();
