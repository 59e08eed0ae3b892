import { times } from "../data/random.ts";
import { type Call, HttpConnection } from "../load/http.ts";
import { median, millisOf, rateOf, Samples } from "../measure.ts";
import type { Options } from "../options.ts";
import type { Report } from "../report.ts";
import { addTenants, type Tenant } from "../targets/add-tenants.ts";
import { Product } from "../targets/product.ts";

const CONNECTIONS = 16;

/** A search that finds nothing is the slowest, since it cannot stop early. */
const ADMIN_PAGES = [
  "/admin/overview",
  "/tenants",
  "/tenants?cursor=500",
  "/tenants?q=nowhere",
  "/relays",
  "/relays?limit=1000",
  "/relays?status=inactive",
  "/relays?q=nowhere",
  "/relays?status=active&q=nowhere",
  "/invoices",
  "/invoices?status=overdue",
  "/invoices?q=nowhere",
  "/invoices?status=paid&q=nowhere",
  "/invoices?limit=1000",
];

/** What the dashboard asks for as it opens, under one header a tenant. */
function readsOf({ key, relay }: Tenant, url: string): Call[] {
  const headers = { authorization: key.authorise(url) };
  const tenant = `/tenants/${key.pubkey}`;
  const paths = ["/identity", tenant, `${tenant}/relays`, `/relays/${relay}`];
  return paths.map((path) => ({ path, headers }));
}

async function readFor(seconds: number, connections: HttpConnection[], calls: Call[]) {
  const deadline = performance.now() + seconds * 1000;
  let asked = 0;
  const next = () => (performance.now() < deadline ? calls[asked++ % calls.length] : undefined);
  const reader = async (connection: HttpConnection) => {
    for (let call = next(); call; call = next()) await connection.drain(call);
  };
  await Promise.all(connections.map(reader));
  return asked;
}

export async function measureApi(options: Options, report: Report): Promise<void> {
  const { tenants, rounds, seconds } = options;
  report.heading(`The API, with ${tenants} tenants, relays and invoices`);
  const product = await Product.launch();
  const calls = (await addTenants(product, tenants)).flatMap((one) => readsOf(one, product.url));

  const connections = times(CONNECTIONS, () => new HttpConnection(product.port));
  const samples = new Samples();
  for (let round = 0; round < rounds; round++) {
    await samples.take([{ name: "signed in" }], () =>
      rateOf(product.pid, () => readFor(2 * seconds, connections, calls)),
    );
  }
  await Promise.all(connections.map((connection) => connection.close()));
  report.rates("reads", samples);
  const rate = median(samples.of("signed in").map((sample) => sample.perSecond));
  report.figure("reads", rate, "/s", { atLeast: 5000 });

  const headers = { authorization: product.admin.authorise(product.url) };
  for (const path of ADMIN_PAGES) {
    const millis: number[] = [];
    const load = () => product.api.drain({ path, headers });
    while (millis.length < rounds) millis.push(await millisOf(load));
    report.figure(path, median(millis), "ms", { under: 50 });
  }
}
