import { Community } from "../data/community.ts";
import { filtersOf, HEADLINE_SHAPES, OTHER_SHAPES } from "../data/filters.ts";
import { nowSeconds } from "../data/keys.ts";
import { Samples } from "../measure.ts";
import type { Options } from "../options.ts";
import type { Report } from "../report.ts";
import { Product } from "../targets/product.ts";
import { openRelays, type Target } from "../targets/target.ts";
import { ingest, nextBatch } from "./ingest.ts";
import { type Queried, sampleQueries, survey } from "./queries.ts";

const BATCH = 20_000;
/** Filling is not timed, so it goes as fast as it can. */
const FILLING_DEPTH = 256;
const SECONDS_BETWEEN_EVENTS = 10;
/** The less central shapes get fewer filters and shorter samples, to keep the run short. */
const MINOR = { filters: 50, share: 0.5 };

export type Filled = Target & { community: Community };

/** A new relay that has been sent a history of that many events. */
export async function filledRelay(name: string, product: Product, events: number): Promise<Filled> {
  const target = { ...(await openRelays(name, product)), community: new Community() };
  const now = nowSeconds();
  const timeWith = (left: number) => now - left * SECONDS_BETWEEN_EVENTS;
  for (let left = events; left > 0; left -= BATCH) {
    const count = Math.min(left, BATCH);
    const batch = nextBatch(target.community, count, [timeWith(left), timeWith(left - count)]);
    await ingest(target, target.community, batch, FILLING_DEPTH);
  }
  return target;
}

async function measureShapes(targets: Filled[], { rounds, seconds }: Options, report: Report) {
  for (const [name, shape] of Object.entries({ ...HEADLINE_SHAPES, ...OTHER_SHAPES })) {
    const isMinor = name in OTHER_SHAPES;
    const surveyed: Queried[] = [];
    for (const target of targets) {
      const { community } = target;
      const filters = filtersOf(shape, community).slice(0, isMinor ? MINOR.filters : undefined);
      surveyed.push({ ...target, ...(await survey(target, community, filters)) });
    }
    const length = isMinor ? seconds * MINOR.share : seconds;
    const samples = await sampleQueries(surveyed, { rounds, seconds: length });
    report.rates(name, samples);
    const slowdown = samples.ratio("small", "large");
    report.figure(`${name}, time on large / small`, slowdown, "x", { under: 1.5 });
  }
}

export async function measureGrowth(options: Options, report: Report): Promise<void> {
  const { large, rounds } = options;
  const small = Math.round(large / 10);
  report.heading(`Growth from ${small} events (small) to ${large} (large)`);
  const targets = [
    await filledRelay("small", await Product.launch(), small),
    await filledRelay("large", await Product.launch(), large),
  ];
  await measureShapes(targets, options, report);

  const samples = new Samples();
  for (let round = 0; round < rounds; round++) {
    await samples.take(targets, (target) =>
      ingest(target, target.community, nextBatch(target.community, Math.ceil(small / 10))),
    );
  }
  report.rates("ingest", samples);
  report.figure("ingest, time on large / small", samples.ratio("small", "large"), "x", {
    under: 2,
  });
}
