import { newRelay } from "./api-client.ts";

/** Moves the sandbox's billing time, and gives the time that it has reached. */
export async function advance(client, advance_seconds = 0) {
  const { data, error } = await client.post("/sandbox/clock", { advance_seconds });
  if (!data) throw new Error(`could not move the clock: ${error}`);
  return data.now;
}

/** The newest first. */
export async function invoicesOf(tenant) {
  return (await tenant.get(`/tenants/${tenant.pubkey}/invoices`)).data;
}

/** Gives the tenant a paid relay, and gives its invoice once collection has had its try. */
export async function newInvoice(tenant, plan = "basic") {
  await newRelay(tenant, { plan });
  await advance(tenant);
  return (await invoicesOf(tenant))[0];
}

export async function connectWallet(tenant, balance_sats) {
  const { data: wallet } = await tenant.post("/sandbox/wallets", { balance_sats });
  const { error } = await tenant.put(`/tenants/${tenant.pubkey}`, { nwc_url: wallet.nwc_url });
  if (error) throw new Error(`could not connect a wallet: ${error}`);
  return wallet;
}
