import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Sqlite from "better-sqlite3";
import { beforeAll, describe, test } from "vitest";
import { buildSoak } from "../../../scripts/steps/build.js";
import { MixedLoad } from "../../soak/load/mixed-load.ts";
import { startRig } from "../../soak/rig/rig.ts";
import { canLimitFiles } from "../../soak/rig/small-disk.ts";
import { autoPay } from "../../soak/trials/auto-pay.ts";
import { fullDisk } from "../../soak/trials/full-disk.ts";
import { kills } from "../../soak/trials/kills.ts";
import { outages } from "../../soak/trials/outages.ts";
import { threads } from "../../soak/trials/threads.ts";
import { connectStripe } from "../../src/platform/billing/stripe/connect-stripe.ts";

const PLAN = { seed: 20_270_131, kills: 3, crashes: 1, outageSeconds: 0, isShort: true };

const survives =
  (trial) =>
  async ({ expect, onTestFinished: defer }) =>
    expect(await trial(PLAN, { defer, figure() {} })).toEqual([]);

beforeAll(() => buildSoak());

describe.concurrent("nothing acknowledged is lost or charged twice", { timeout: 400_000 }, () => {
  test("through outages", survives(outages));
  test("through kill -9 under load", survives(kills));
  test("through kill -9 while a wallet is charged", survives(autoPay));
  test("through a crash of each kind of thread", survives(threads));
  test.runIf(canLimitFiles())("through a full disk", survives(fullDisk));
});

function runSql(file, sql) {
  new Sqlite(file).exec(sql).close();
}

async function chargeAgain({ settings, stripe: simulator }, customer) {
  const stripe = connectStripe(settings.STRIPE_SECRET_KEY, settings.STRIPE_API_URL);
  const terms = { customer, collection_method: "send_invoice", days_until_due: 7 };
  const { id } = await stripe.invoices.create(terms);
  await stripe.invoiceItems.create({ customer, invoice: id, amount: 500, currency: "usd" });
  await stripe.invoices.finalizeInvoice(id);
  simulator.outside.payOnHostedPage(id);
}

test("the soak's audits notice each kind of loss", { timeout: 200_000 }, async (context) => {
  const { expect, onTestFinished: defer } = context;
  const rig = await startRig(defer, {});
  const load = new MixedLoad(rig, PLAN.seed, defer);
  await load.progress();
  await load.stop();
  const { events, uploads, changes, payments, DMs } = load.workloads;
  const payer = payments.payers.find(({ receipt }) => receipt);

  await rig.platform.kill();
  runSql(join(rig.dataDir, "engine.db"), "DELETE FROM events WHERE kind = 1");
  runSql(join(rig.dataDir, "platform.db"), "UPDATE relays SET info_name = '0'");
  const media = readdirSync(join(rig.dataDir, "media"), { recursive: true, withFileTypes: true });
  for (const file of media.filter((entry) => entry.isFile())) {
    writeFileSync(join(file.parentPath, file.name), "damage", { flag: "r+" });
  }
  await chargeAgain(rig.farEnds, payer.customer);
  const tags = [["p", payer.caller.key.pubkey]];
  for (const content of ["one", "two", "three", "four"]) {
    rig.farEnds.messages.publish(rig.admin.key.sign({ kind: 1059, tags, content }));
  }
  await rig.platform.start();

  const found = async (audited) => String(await audited.audit());
  expect(await found(events)).toContain("was accepted and is lost");
  expect(await found(changes)).toContain("lost its name");
  expect(await found(uploads)).toContain("lost or damaged");
  expect(await found(payer)).toContain("has paid 1000 cents");
  expect(await found(DMs)).toMatch(new RegExp(`${payer.customer} got \\d+ DMs`));
});
