import { Command, InvalidArgumentError, Option } from "commander";

const WORKLOADS = [
  "ingest",
  "room",
  "feed",
  "thread",
  "fan-out",
  "latency",
  "growth",
  "relays",
  "sockets",
  "flood",
  "api",
  "first-event",
] as const;

const VARIANTS = ["members", "spread"] as const;

export interface Options {
  only: (typeof WORKLOADS)[number][];
  without: (typeof VARIANTS)[number][];
  peer?: URL;
  peerPid?: number;
  postgres?: string;
  rounds: number;
  seconds: number;
  events: number;
  large: number;
  relays: number;
  sockets: number;
  tenants: number;
}

function between(min: number, max: number) {
  return (text: string) => {
    const value = Number(text);
    if (value >= min && value <= max) return value;
    throw new InvalidArgumentError(`It must be a number from ${min} to ${max}.`);
  };
}

export function count(max: number, min = 1) {
  return (text: string) => Math.round(between(min, max)(text));
}

function loopbackRelay(text: string): URL {
  if (/^ws:\/\/([\w.-]+\.localhost|localhost|127\.0\.0\.1):\d+(\/|$)/.test(text)) {
    return new URL(text);
  }
  throw new InvalidArgumentError("It must be on this machine, like ws://127.0.0.1:7777.");
}

export function readOptions(): Options {
  const only = new Option("--only <workloads...>", "what to measure").choices(WORKLOADS);
  const without = new Option("--without <variants...>", "set-ups to leave out").choices(VARIANTS);
  return new Command("just bench")
    .addOption(only.default(WORKLOADS, "all"))
    .addOption(without.default([], "none"))
    .option("--peer <url>", "a relay to compare with, which keeps what it is sent", loopbackRelay)
    .option("--peer-pid <pid>", "its process, to report its CPU time too", count(2 ** 31))
    .option("--postgres <url>", "an empty database, to measure that store too")
    .option("--rounds <n>", "rounds of each workload", count(25), 5)
    .option("--seconds <n>", "length of one round of queries", between(0.1, 30), 1)
    .option("--events <n>", "events in one round of ingest", count(200_000, 1000), 40_000)
    .option("--large <n>", "events in the large relay", count(5_000_000, 10_000), 1_000_000)
    .option("--relays <n>", "relays on one machine", count(100_000), 10_000)
    .option("--sockets <n>", "idle sockets", count(25_000), 10_000)
    .option("--tenants <n>", "tenants, each with a relay", count(1_000_000, 1000), 100_000)
    .parse()
    .opts<Options>();
}
