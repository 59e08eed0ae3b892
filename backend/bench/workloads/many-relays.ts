import { setTimeout as sleep } from "node:timers/promises";
import { Key } from "../data/keys.ts";
import { times } from "../data/random.ts";
import { eventFrames, publish } from "../load/publish.ts";
import { fetchRows } from "../load/query.ts";
import { RelaySocket } from "../load/socket.ts";
import { median, millisOf } from "../measure.ts";
import type { Options } from "../options.ts";
import type { Report } from "../report.ts";
import { addTenants } from "../targets/add-tenants.ts";
import { residentMegabytes } from "../targets/process-use.ts";
import { Product } from "../targets/product.ts";
import { OPEN_TO_ALL, type Target } from "../targets/target.ts";

const AT_ONCE = 50;

async function visit(urls: Target["urls"], act: (socket: RelaySocket) => Promise<void>) {
  const waiting = urls.values();
  const visitor = async () => {
    for (const url of waiting) {
      const socket = await RelaySocket.open(url);
      await act(socket);
      socket.close();
    }
  };
  await Promise.all(times(AT_ONCE, visitor));
}

async function readNote(socket: RelaySocket) {
  const rows = await fetchRows(socket, { kinds: [1] });
  if (rows.length !== 1) throw new Error(`${socket.url} has ${rows.length} notes, not one`);
}

export async function measureManyRelays(options: Options, report: Report): Promise<void> {
  report.heading(`${options.relays} relays, each with a tenant and a note`);
  const product = await Product.launch();
  await addTenants(product, options.relays);
  const author = new Key();
  const roles = { admin: { pubkeys: [author.pubkey], can_manage: true } };
  const urls: URL[] = [];
  while (urls.length < options.relays) {
    urls.push(await product.createRelay({ ...OPEN_TO_ALL, roles }));
  }
  const note = eventFrames([author.sign({ content: "Welcome" })]);
  await visit(urls, (socket) => publish(socket, note));

  const startOnce = () => product.start().then(() => visit(urls.slice(-1), readNote));
  const millis: number[] = [];
  while (millis.length < options.rounds) {
    await product.stop();
    millis.push(await millisOf(startOnce));
  }
  report.figure("from start to a query answered", median(millis) / 1000, "s", { under: 3 });
  await sleep(2000);
  report.figure("resident when idle", residentMegabytes(product.pid), "MB", { under: 250 });
  await visit(urls, readNote);
  report.figure("resident just after each was read", residentMegabytes(product.pid), "MB");
}
