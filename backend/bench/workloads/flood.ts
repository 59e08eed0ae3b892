import { setTimeout as sleep } from "node:timers/promises";
import { filtersOf, HEADLINE_SHAPES, OTHER_SHAPES } from "../data/filters.ts";
import { times } from "../data/random.ts";
import { HttpConnection } from "../load/http.ts";
import { fetchRows } from "../load/query.ts";
import { median, millisOf, percentile } from "../measure.ts";
import type { Options } from "../options.ts";
import type { Report } from "../report.ts";
import { Product } from "../targets/product.ts";
import { connect } from "../targets/target.ts";
import { type Filled, filledRelay } from "./growth.ts";
import { ingest, nextBatch } from "./ingest.ts";

const SEARCHERS = 8;
const PAUSE_MILLIS = 5;

/** Repeats a step until the flood is over, and gives how often it ran. */
async function repeat(flood: AbortSignal, step: (count: number) => Promise<unknown>) {
  let count = 0;
  while (!flood.aborted) await step(count++);
  return count;
}

async function search(noisy: Filled, flood: AbortSignal): Promise<number> {
  const filters = filtersOf(OTHER_SHAPES.search, noisy.community);
  const counts = times(SEARCHERS, async () => {
    const socket = await connect(noisy, 0, []);
    const step = (count: number) => fetchRows(socket, filters[count % filters.length] ?? {});
    return repeat(flood, step).finally(() => socket.close());
  });
  return (await Promise.all(counts)).reduce((total, count) => total + count);
}

function exportAll(product: Product, noisy: Filled, flood: AbortSignal): Promise<number> {
  const connection = new HttpConnection(product.enginePort);
  const path = `/relay/${noisy.urls[0]?.hostname.split(".")[0]}/export`;
  const step = () => connection.drain(product.controlCall("GET", path));
  return repeat(flood, step).finally(() => connection.close());
}

async function queryTimes(quiet: Filled, flood: AbortSignal): Promise<number[]> {
  const lists = Object.values(HEADLINE_SHAPES).map((shape) => filtersOf(shape, quiet.community));
  const socket = await connect(quiet, 0, []);
  const millis: number[] = [];
  await repeat(flood, async (count) => {
    for (const filters of lists) {
      millis.push(await millisOf(() => fetchRows(socket, filters[count % filters.length] ?? {})));
      await sleep(PAUSE_MILLIS);
    }
  });
  socket.close();
  return millis;
}

export async function measureFlood({ events }: Options, report: Report): Promise<void> {
  report.heading("One relay flooded with writes, searches and exports, beside a quiet one");
  const product = await Product.launch();
  const noisy = await filledRelay("noisy", product, events);
  const quiet = await filledRelay("quiet", product, events);
  const batch = nextBatch(noisy.community, 2 * events);

  const flood = new AbortController();
  const [written, searches, exports, millis] = await Promise.all([
    ingest(noisy, noisy.community, batch).finally(() => flood.abort()),
    search(noisy, flood.signal),
    exportAll(product, noisy, flood.signal),
    queryTimes(quiet, flood.signal),
  ]);
  report.figure("the flood's writes", written.perSecond, "/s");
  report.figure("the flood's searches", (searches * written.perSecond) / batch.length, "/s");
  report.figure("the flood's exports", exports, "whole");
  report.figure(`the quiet relay's queries, median of ${millis.length}`, median(millis), "ms");
  report.figure("the quiet relay's queries, p99", percentile(millis, 0.99), "ms", { under: 50 });
}
