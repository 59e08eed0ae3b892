import type { Relay, RelayCreate } from "@moorage/spec/relay";
import { request } from "undici";
import { Key, randomHex } from "../../bench/data/keys.ts";
import { waitFor } from "../wait-for.ts";

/** Somebody who calls the platform's API. Any refusal is thrown. */
export class Caller {
  readonly #headers: Record<string, string>;

  constructor(
    private readonly url: string,
    readonly key = new Key(),
  ) {
    this.#headers = { authorization: key.authorise(url) };
  }

  get<Data>(path: string): Promise<Data> {
    return this.call("GET", path);
  }

  /** One of the lists under the caller's own tenant. */
  own<Item>(list: "relays" | "invoices" | "notices"): Promise<Item[]> {
    return this.get(`/tenants/${this.key.pubkey}/${list}?limit=1000`);
  }

  async call<Data>(method: "GET" | "POST" | "PUT", path: string, json?: object): Promise<Data> {
    const body = json && JSON.stringify(json);
    const response = await request(this.url + path, { method, headers: this.#headers, body });
    const text = await response.body.text();
    if (response.statusCode >= 300) throw new Error(`${method} ${path} gave ${text}`);
    return JSON.parse(text).data;
  }

  createRelay(fields: Omit<RelayCreate, "subdomain">): Promise<Relay> {
    return this.call("POST", "/relays", { subdomain: `soak-${randomHex(6)}`, ...fields });
  }

  async servedRelay(fields: Omit<RelayCreate, "subdomain">): Promise<Relay> {
    const relay = await this.createRelay(fields);
    await waitFor("a new relay", async () => (await this.get<Relay>(`/relays/${relay.id}`)).synced);
    return relay;
  }
}

/** An HTTP request to a relay. It dials loopback, with the relay's name in the Host header. */
export async function askRelay(
  relay: Pick<Relay, "url">,
  path: string,
  options: { method?: "PUT"; headers?: Record<string, string>; body?: Buffer } = {},
) {
  const { host, port } = new URL(relay.url);
  const headers = { ...options.headers, host };
  const response = await request(`http://127.0.0.1:${port}${path}`, { ...options, headers });
  return { status: response.statusCode, body: Buffer.from(await response.body.arrayBuffer()) };
}
