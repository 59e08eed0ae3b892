import { setTimeout as sleep } from "node:timers/promises";
import { randomHex } from "../data/keys.ts";
import { times } from "../data/random.ts";
import { fetchRows, subscribe } from "../load/query.ts";
import type { RelaySocket } from "../load/socket.ts";
import { Samples } from "../measure.ts";
import type { Options } from "../options.ts";
import type { Report } from "../report.ts";
import { residentMegabytes } from "../targets/process-use.ts";
import { Product } from "../targets/product.ts";
import { connect, type Target } from "../targets/target.ts";
import { filledRelay } from "./growth.ts";
import { ingest, nextBatch } from "./ingest.ts";

const AT_ONCE = 100;

async function awaitMentions(target: Target): Promise<RelaySocket> {
  const socket = await connect(target, 0, []);
  await subscribe(socket, { kinds: [1, 7], "#p": [randomHex(32)] });
  return socket;
}

/** The sockets are all on the relay that is written to, which is where they can cost most. */
export async function measureIdleSockets(options: Options, report: Report): Promise<void> {
  const { sockets: count, events, rounds } = options;
  report.heading(`${count} idle sockets, each with a subscription`);
  const alone = await filledRelay("alone", await Product.launch(), 1000);
  const crowded = await filledRelay("crowded", await Product.launch(), 1000);

  const before = residentMegabytes(crowded.pid);
  const sockets: RelaySocket[] = [];
  while (sockets.length < count) {
    const opening = times(Math.min(AT_ONCE, count - sockets.length), () => awaitMentions(crowded));
    sockets.push(...(await Promise.all(opening)));
  }
  await sleep(1000);
  report.figure("memory added", residentMegabytes(crowded.pid) - before, "MB", { under: 200 });

  const samples = new Samples();
  for (let round = 0; round < rounds; round++) {
    await samples.take([alone, crowded], (target) =>
      ingest(target, target.community, nextBatch(target.community, Math.ceil(events / 2))),
    );
  }
  for (const socket of sockets) {
    // It fails if the relay has dropped the socket, and so made its own work lighter.
    await fetchRows(socket, { limit: 1 });
    socket.close();
  }
  report.rates("ingest", samples);
  const share = samples.ratio("crowded", "alone");
  report.figure("ingest, crowded / alone", share, "x", { atLeast: 0.8 });
}
