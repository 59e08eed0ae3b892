import { setTimeout as sleep } from "node:timers/promises";
import { Key, randomHex } from "../data/keys.ts";
import { authenticate, eventFrames, publish } from "../load/publish.ts";
import { RelaySocket } from "../load/socket.ts";
import { median, millisOf } from "../measure.ts";
import type { Options } from "../options.ts";
import type { Report } from "../report.ts";
import { Product } from "../targets/product.ts";

const MAX_ATTEMPTS = 2000;

async function openWhenSynced(url: URL): Promise<RelaySocket> {
  for (let attempt = 1; attempt < MAX_ATTEMPTS; attempt++) {
    const socket = await RelaySocket.open(url).catch(() => sleep(2));
    if (socket) return socket;
  }
  return RelaySocket.open(url);
}

async function timeNewRelay({ api, url }: Product): Promise<number> {
  const owner = new Key();
  const post = { method: "POST", headers: { authorization: owner.authorise(url) } } as const;
  await api.json({ ...post, path: "/tenants" });
  const body = { subdomain: `club-${randomHex(6)}`, plan: "free" };
  return millisOf(async () => {
    const { data } = await api.json<{ data: { url: string } }>({ ...post, path: "/relays", body });
    const socket = await openWhenSynced(new URL(data.url));
    await authenticate(socket, [owner]);
    await publish(socket, eventFrames([owner.sign({ content: "Welcome" })]));
    socket.close();
  });
}

export async function measureFirstEvent({ rounds }: Options, report: Report): Promise<void> {
  report.heading("From POST /relays to the owner's first accepted event");
  const product = await Product.launch();
  const millis: number[] = [];
  while (millis.length < 4 * rounds) millis.push(await timeNewRelay(product));
  report.figure(`median of ${millis.length}`, median(millis), "ms");
  report.figure("slowest, from a cold start", Math.max(...millis), "ms", { under: 250 });
}
