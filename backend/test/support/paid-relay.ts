import { newRelay } from "./api-client.ts";

export async function newWallet(client) {
  return (await client.post("/sandbox/wallets", { balance_sats: 0 })).data;
}

export async function balanceOf(client, wallet) {
  return (await client.get(`/sandbox/wallets/${wallet.id}`)).data.balance_sats;
}

/** A relay at 2,100 sats for 30 days, paid into its new `wallet`. Its owner pays us by card. */
export async function paidRelay(owner, fields = {}) {
  await owner.post("/sandbox/cards", { tenant: owner.pubkey, outcome: "succeeds" });
  const wallet = await newWallet(owner);
  const relay = await newRelay(owner, {
    plan: "basic",
    member_price_sats: 2100,
    member_period_days: 30,
    member_wallet_url: wallet.nwc_url,
    ...fields,
  });
  return { ...relay, wallet };
}
