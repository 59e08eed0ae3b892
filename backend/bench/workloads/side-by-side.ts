import { setTimeout as sleep } from "node:timers/promises";
import { Community } from "../data/community.ts";
import { filtersOf, HEADLINE_SHAPES } from "../data/filters.ts";
import { nowSeconds } from "../data/keys.ts";
import { median, percentile, Samples } from "../measure.ts";
import type { Options } from "../options.ts";
import type { Report } from "../report.ts";
import { Product } from "../targets/product.ts";
import { membersRelay, openRelays, type Target } from "../targets/target.ts";
import { type Batch, ingest, nextBatch } from "./ingest.ts";
import { chatter, deliveryTimes, fanOut } from "./live.ts";
import { agreedQueries, sampleQueries } from "./queries.ts";

const TIMES_THE_PEER = { ingest: 1.2, room: 1.5, feed: 1.3, thread: 1, "fan-out": 2 };
const SHARE_OF_OPEN = 0.8;
const SPREAD_RELAYS = 200;
/** Over 200 sockets, this keeps about as many events in flight as the one relay has. */
const THIN_IN_FLIGHT = 3;
const FAN_OUT_EVENTS = 400;
/** A second for each of 40,000 events, so that none ties, within the 12 hours that groups allow. */
const HISTORY_SECONDS = 40_000;

interface Run {
  options: Options;
  report: Report;
  community: Community;
  targets: Target[];
}

/** Each has a process and a database of its own, and all are sent the same events. */
async function startTargets(options: Options, community: Community): Promise<Target[]> {
  const { peer, peerPid, postgres, without } = options;
  const targets = [await openRelays("open", await Product.launch())];
  if (peer) targets.push({ name: "peer", pid: peerPid, urls: [peer], needsAuth: false });
  if (!without.includes("members")) {
    targets.push(await membersRelay("members", await Product.launch(), community));
  }
  if (postgres) {
    const product = await Product.launch({ ENGINE_DATABASE_URL: postgres });
    // Most of its CPU time is in the database's processes.
    targets.push({ ...(await openRelays("PostgreSQL", product)), pid: undefined });
  }
  return targets;
}

function compare({ report }: Run, workload: keyof typeof TIMES_THE_PEER, samples: Samples) {
  const ratio = (name: string, other: string, atLeast: number) =>
    report.figure(`${workload}, ${name} / ${other}`, samples.ratio(name, other), "x", { atLeast });
  report.rates(workload, samples);
  ratio("open", "peer", TIMES_THE_PEER[workload]);
  ratio("members", "open", SHARE_OF_OPEN);
  ratio("spread", "open", SHARE_OF_OPEN);
  ratio("spread thin", "open", SHARE_OF_OPEN);
}

async function measureQueries(run: Run, workload: keyof typeof HEADLINE_SHAPES) {
  const { options, report, community, targets } = run;
  const filters = filtersOf(HEADLINE_SHAPES[workload], community);
  const queries = await agreedQueries(targets, community, filters);
  const queried = targets.map((target) => ({ ...target, community, queries }));
  compare(run, workload, await sampleQueries(queried, options));
  const rows = queries.reduce((total, query) => total + query.rows, 0) / queries.length;
  report.figure(`${workload}, an answer, the same from each`, rows, "rows");
}

async function measureFanOut(run: Run) {
  const { options, community, targets } = run;
  const samples = new Samples();
  for (let round = 0; round < options.rounds; round++) {
    const events = chatter(community, FAN_OUT_EVENTS);
    await samples.take(targets, (target) => fanOut(target, community, events));
  }
  compare(run, "fan-out", samples);
}

async function measureLatency({ options, report, community, targets }: Run) {
  const events = chatter(community, 1000);
  for (const target of targets) {
    const millis = await deliveryTimes(target, community, events, options.seconds * options.rounds);
    const label = `publish to delivery, ${target.name}`;
    const floor = ["open", "members"].includes(target.name) ? { under: 10 } : undefined;
    report.figure(`${label}, median of ${millis.length}`, median(millis), "ms");
    report.figure(`${label}, p99`, percentile(millis, 0.99), "ms", floor);
  }
}

/** Queries run after the first round of ingest. The other rounds add to the same databases. */
export async function measureSideBySide(options: Options, report: Report): Promise<void> {
  const { only, without, events, rounds } = options;
  report.heading("Side by side");
  const community = new Community();
  const targets = await startTargets(options, community);
  const run = { options, report, community, targets };
  const writers = [...targets];
  if (only.includes("ingest") && !without.includes("spread")) {
    const spread = async (name: string) => openRelays(name, await Product.launch(), SPREAD_RELAYS);
    writers.push(await spread("spread"));
    writers.push({ ...(await spread("spread thin")), inFlight: THIN_IN_FLIGHT });
  }

  const ingested = new Samples();
  // What a target tidies up after a burst must not fall into the next one's time.
  const ingestRound = (batch: Batch) =>
    ingested.take(writers, (target) => ingest(target, community, batch).finally(() => sleep(500)));
  const history = nextBatch(community, events, [nowSeconds() - HISTORY_SECONDS, nowSeconds()]);
  await ingestRound(history);
  for (const workload of ["room", "feed", "thread"] as const) {
    if (only.includes(workload)) await measureQueries(run, workload);
  }
  if (only.includes("fan-out")) await measureFanOut(run);
  if (only.includes("latency")) await measureLatency(run);
  if (!only.includes("ingest")) return;
  for (let round = 1; round < rounds; round++) {
    await ingestRound(nextBatch(community, events));
  }
  compare(run, "ingest", ingested);
}
