import { join } from "node:path";
import Sqlite from "better-sqlite3";
import { Key, nowSeconds, randomHex } from "../data/keys.ts";
import { times } from "../data/random.ts";
import type { Product } from "./product.ts";

const SIGNED_IN = 1000;

export interface Tenant {
  key: Key;
  relay: string;
}

function inserter(db: Sqlite.Database) {
  const tenant = db.prepare(`
    INSERT INTO tenants (pubkey, stripe_customer_id, created_at) VALUES (@pubkey, @customer, @now)`);
  const relay = db.prepare(`
    INSERT INTO relays (id, tenant, schema, subdomain, info_name, plan, status, sealed_secret,
      synced, created_at)
    VALUES (@relay, @pubkey, 'relay_' || @relay, 'club-' || @relay, 'The club of ' || @customer,
      iif(@number % 4, 'free', 'basic'), iif(@number % 50, 'active', 'inactive'), @secret, 1, @now)`);
  const invoice = db.prepare(`
    INSERT INTO invoices (id, tenant, customer, number, status, currency, total, amount_due,
      period_start, period_end, lines, created_at)
    VALUES ('in_' || @relay, @pubkey, @customer, 'BENCH-' || @number, 'paid', 'usd', 500, 500,
      @now, @now, '[]', @now)`);
  return (number: number, pubkey: string): string => {
    const [id, customer, secret] = [randomHex(12), `cus_${randomHex(7)}`, randomHex(60)];
    const row = { number: BigInt(number), pubkey, relay: id, customer, secret, now: nowSeconds() };
    for (const statement of [tenant, relay, invoice]) statement.run(row);
    return id;
  };
}

/**
 * Writes tenants straight into the platform's database, each with a synced relay and a paid
 * invoice, since the API would take many minutes. Gives those of them that have a real key.
 */
export async function addTenants(product: Product, count: number): Promise<Tenant[]> {
  await product.stop();
  const db = new Sqlite(join(product.dataDir, "platform.db"));
  db.pragma("cache_size = -400000");
  const insert = inserter(db);
  const spacing = Math.ceil(count / SIGNED_IN);
  const fill = db.transaction(() =>
    times(count, (number) => {
      const key = number % spacing === 0 ? new Key() : undefined;
      const relay = insert(number, key?.pubkey ?? randomHex(32));
      return key ? [{ key, relay }] : [];
    }),
  );
  const tenants = fill().flat();
  db.close();
  await product.start();
  return tenants;
}
