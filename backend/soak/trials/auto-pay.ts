import { setTimeout as sleep } from "node:timers/promises";
import type { Invoice } from "@moorage/spec/invoice";
import { Random } from "../../bench/data/random.ts";
import { millisOf } from "../../bench/measure.ts";
import { plans } from "../../src/platform/plans/plans.ts";
import type { SandboxWallet } from "../../src/sandbox/wallets/sandbox-wallets.ts";
import { freePort } from "../../test/support/free-port.ts";
import { lastingFaults } from "../load/mixed-load.ts";
import { MSATS_A_CENT } from "../load/payer.ts";
import { Caller } from "../rig/api.ts";
import { run, scratchFolder } from "../rig/rig.ts";
import { Service } from "../rig/service.ts";
import type { Trial } from "./trial.ts";

const BALANCE_SATS = 100_000;

/** A tenant with both a wallet and a card, so that a confused platform could take from each. */
async function subscribe(url: string) {
  const caller = new Caller(url);
  const tenant = caller.key.pubkey;
  await caller.call("POST", "/tenants");
  const funds = { balance_sats: BALANCE_SATS };
  const { id, nwc_url } = await caller.call<SandboxWallet>("POST", "/sandbox/wallets", funds);
  await caller.call("PUT", `/tenants/${tenant}`, { nwc_url });
  await caller.call("POST", "/sandbox/cards", { tenant, outcome: "succeeds" });
  await caller.createRelay({ plan: "basic" });
  return { caller, wallet: id };
}

async function audit({ caller, wallet }: Awaited<ReturnType<typeof subscribe>>) {
  const invoices = await caller.own<Invoice>("invoices");
  const { balance_sats } = await caller.get<SandboxWallet>(`/sandbox/wallets/${wallet}`);
  const byWallet = ((BALANCE_SATS - balance_sats) * 1000) / MSATS_A_CENT;
  const byCard = invoices.filter(({ paid_method }) => paid_method === "card");
  const paid = byCard.reduce((sum, { amount_paid }) => sum + amount_paid, byWallet);
  const isSettled = invoices.every(({ status }) => status === "paid");
  if (isSettled && paid === plans.basic.amount) return [];
  return [`${wallet} has paid ${paid} cents for invoices ${invoices.map(({ status }) => status)}`];
}

/**
 * kill -9 while a tenant's own wallet is being charged. This needs the sandbox, since a real
 * deployment refuses a tenant's wallet on loopback.
 */
export const autoPay: Trial = async (plan, { defer, figure }) => {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const ports = { PORT: String(port), ENGINE_PORT: String(await freePort()) };
  const env = { ...ports, DATA_DIR: scratchFolder(defer) };
  const sandbox = await run(new Service("start", port, env), defer);
  const random = new Random(plan.seed);
  const guest = new Caller(url);
  const collect = (advance_seconds = 0) =>
    guest.call("POST", "/sandbox/clock", { advance_seconds });

  const tenants = [await subscribe(url)];
  const collectionMillis = await millisOf(collect);
  for (let kill = 0; kill < plan.kills; kill++) {
    tenants.push(await subscribe(url));
    collect().catch(() => {});
    await sleep(random.below(collectionMillis));
    await sandbox.kill();
    await sandbox.start();
  }
  // Long enough for the card's turn to come, wherever a wallet's payment was left in doubt.
  await collect(2 * 86_400);
  figure("kills during a collection", plan.kills, "");
  const faults = await lastingFaults(async () => (await Promise.all(tenants.map(audit))).flat());
  return [...sandbox.deaths, ...faults];
};
