import { createHash, randomInt } from "node:crypto";
import type { Filter } from "nostr-tools/filter";
import type { Community } from "../data/community.ts";
import { times } from "../data/random.ts";
import { describeRows, fetchRows, type Query, queryInTurn, requestFor } from "../load/query.ts";
import { rateOf, type Sample, Samples } from "../measure.ts";
import type { Options } from "../options.ts";
import { connect, type Target } from "../targets/target.ts";

const SOCKETS = 8;
/** A shared machine changes speed from second to second, so a round is taken in short turns. */
const TURNS = 5;

/** Asks for each filter once. The digest covers every field of every event that came. */
export async function survey(target: Target, { authors }: Community, filters: Filter[]) {
  const socket = await connect(target, 0, authors.slice(0, 1));
  const hash = createHash("sha256");
  const queries: Query[] = [];
  for (const filter of filters) {
    const messages = await fetchRows(socket, filter);
    hash.update(`${describeRows(messages)}\0`);
    queries.push({ request: requestFor(filter), rows: messages.length });
  }
  socket.close();
  return { queries, digest: hash.digest("hex") };
}

/** The filters as queries, once every target has given the very same rows for each. */
export async function agreedQueries(targets: Target[], community: Community, filters: Filter[]) {
  let agreed: { queries: Query[]; digest: string } | undefined;
  for (const target of targets) {
    const found = await survey(target, community, filters);
    agreed ??= found;
    if (found.digest !== agreed.digest) {
      throw new Error(`${target.name} and ${targets[0]?.name} gave different rows`);
    }
  }
  return agreed?.queries ?? [];
}

export type Queried = Target & { community: Community; queries: Query[] };

/** Eight sockets go through the queries, each with one in flight. */
async function runQueries(target: Queried, seconds: number): Promise<Sample> {
  const { queries } = target;
  const { authors } = target.community;
  const sockets = await Promise.all(
    times(SOCKETS, (number) => connect(target, number, authors.slice(number, number + 1))),
  );
  const sample = await rateOf(target.pid, async () => {
    const deadline = performance.now() + seconds * 1000;
    const first = randomInt(queries.length);
    let asked = 0;
    const next = () =>
      performance.now() < deadline ? queries[(first + asked++) % queries.length] : undefined;
    await Promise.all(sockets.map((socket) => queryInTurn(socket, next)));
    return asked;
  });
  for (const socket of sockets) socket.close();
  return sample;
}

export async function sampleQueries(
  targets: Queried[],
  { rounds, seconds }: Pick<Options, "rounds" | "seconds">,
): Promise<Samples> {
  const samples = new Samples();
  for (let turn = 0; turn < rounds * TURNS; turn++) {
    await samples.take(targets, (target) => runQueries(target, seconds / TURNS));
  }
  return samples;
}
