import { rmSync } from "node:fs";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { clockFrom } from "../../src/nostr/clock.ts";
import { errorAnswer } from "../../src/sandbox/stripe/errors.ts";
import { PRICE_IDS } from "../../src/sandbox/stripe/prices.ts";
import { newUser } from "../support/engine-keys.ts";
import { freePort } from "../support/free-port.ts";
import { startLightning } from "../support/lightning.ts";
import { runCommand, runService, temporaryFolder } from "../support/run-moorage.ts";
import { SECRET_KEY, simulatedStripe, WEBHOOK_SECRET } from "../support/stripe-simulator.ts";
import { stubDns } from "../support/stub-dns.ts";
import { quirks } from "../support/wallet-quirks.ts";

const cwd = temporaryFolder();
afterAll(() => rmSync(cwd, { recursive: true }));

async function stripeSettings(options = {}) {
  const webhookUrl = "https://host.example/stripe/webhook";
  const { sim } = await simulatedStripe({
    billingClock: clockFrom(Date.now),
    webhookUrl,
    ...options,
  });
  return {
    STRIPE_API_URL: `http://127.0.0.1:${sim.port}`,
    STRIPE_SECRET_KEY: SECRET_KEY,
    STRIPE_WEBHOOK_SECRET: WEBHOOK_SECRET,
    STRIPE_PRICE_BASIC: PRICE_IDS.basic,
    STRIPE_PRICE_GROWTH: PRICE_IDS.growth,
  };
}

async function healthyDeployment() {
  const lightning = await startLightning();
  onTestFinished(() => lightning.close());
  const dns = await stubDns(
    ["host.example", "*.host.example"].map((name) => ({ type: "A", name, data: "127.0.0.1" })),
  );
  const env = {
    ...(await stripeSettings()),
    PUBLIC_URL: "https://host.example",
    RELAY_DOMAIN: "host.example",
    ENCRYPTION_SECRET: "s".repeat(32),
    ADMINS: newUser().pubkey,
    TRUSTED_PROXIES: "127.0.0.1",
    ENGINE_PORT: String(await freePort()),
    DNS_SERVERS: dns.address,
    NWC_URL: lightning.wallets.platform().nwc_url,
    ROBOT_SECRET: newUser().secretHex,
    ROBOT_OUTBOX_RELAYS: lightning.relayUrl,
    ROBOT_INDEXER_RELAYS: lightning.relayUrl,
    ROBOT_MESSAGING_RELAYS: lightning.relayUrl,
  };
  return { env, lightning };
}

test("a healthy deployment passes every check", async () => {
  const { env } = await healthyDeployment();
  const { code, stdout } = await runCommand(["doctor"], { cwd, env });
  for (const area of ["Settings", "Data", "Engine", "DNS", "Stripe", "Wallet", "Media", "Robot"]) {
    expect(stdout).toMatch(new RegExp(`^ok +${area}`, "m"));
  }
  expect(stdout).not.toMatch(/^(warn|FAIL)/m);
  expect(code).toBe(0);
});

test("each fault is named with its fix, and no secret is printed", async () => {
  const { env, lightning } = await healthyDeployment();
  lightning.wallets.setBehaviour(lightning.wallets.platform().id, quirks.lnbits);
  const [port, closed] = [await freePort(), await freePort()];
  const engineEnv = {
    PORT: String(port),
    DATA: "engine",
    API_HOST: "api.localhost",
    API_WHITELIST: newUser().pubkey,
  };
  const engine = await runService(["engine"], {
    cwd,
    env: engineEnv,
    probeUrl: `http://127.0.0.1:${port}/readyz`,
  });
  onTestFinished(() => engine.halt());
  const stranger = newUser();
  const faults = {
    PUBLIC_URL: "https://app.host.example",
    RELAY_DOMAIN: "nowhere.example",
    TRUSTED_PROXIES: "",
    STRIPE_PRICE_BASIC: PRICE_IDS.growth,
    STRIPE_PRICE_GROWTH: "price_missing",
    ZOOID_API_URL: `http://api.localhost:${port}`,
    ZOOID_API_SECRET: stranger.secretHex,
    ROBOT_INDEXER_RELAYS: `ws://127.0.0.1:${closed}`,
    BLOSSOM_S3_ENDPOINT: `http://127.0.0.1:${closed}`,
    BLOSSOM_S3_BUCKET: "media",
    BLOSSOM_S3_ACCESS_KEY: "access",
    BLOSSOM_S3_SECRET_KEY: "the-s3-secret",
  };
  const { code, stdout } = await runCommand(["doctor"], { cwd, env: { ...env, ...faults } });

  const failures = stdout.match(/^FAIL.*\n +Fix: .+/gm);
  const named = [
    "TRUSTED_PROXIES",
    stranger.pubkey,
    "*.nowhere.example",
    "STRIPE_PRICE_BASIC is not",
    "STRIPE_PRICE_GROWTH is no price",
    "no enabled webhook endpoint",
    "state",
    "BLOSSOM_S3_",
    `127.0.0.1:${closed}`,
  ];
  expect(failures).toEqual(named.map((text) => expect.stringContaining(text)));
  const secrets = [
    SECRET_KEY,
    stranger.secretHex,
    "the-s3-secret",
    new URL(env.NWC_URL).searchParams.get("secret"),
  ];
  for (const secret of secrets) expect(stdout).not.toContain(secret);
  expect(code).toBe(1);
});

test("--stripe runs the billing cycle on a test clock, and deletes the clock", async () => {
  const routes = [];
  const aroundRequest = (request, execute) => routes.push(request.route) && execute();
  const { code, stdout } = await runCommand(["doctor", "--stripe"], {
    cwd,
    env: await stripeSettings({ aroundRequest }),
  });
  expect(stdout).toContain("cancels the subscription");
  expect(routes).toContain("POST /v1/credit_notes");
  expect(routes.at(-1)).toBe("DELETE /v1/test_helpers/test_clocks/{id}");
  expect(code).toBe(0);
});

test("--stripe fails where Stripe refuses a step", async () => {
  const aroundRequest = ({ route }, execute) =>
    route === "POST /v1/credit_notes" ? errorAnswer(400) : execute();
  const { code, stdout } = await runCommand(["doctor", "--stripe"], {
    cwd,
    env: await stripeSettings({ aroundRequest }),
  });
  expect(stdout).toMatch(/^FAIL.*credit-note/m);
  expect(code).toBe(1);
});

test("--stripe refuses a live key", async () => {
  const env = { ...(await stripeSettings()), STRIPE_SECRET_KEY: "sk_live_123" };
  expect(await runCommand(["doctor", "--stripe"], { cwd, env })).toMatchObject({
    code: 1,
    stdout: "",
    stderr: expect.stringContaining("refuses a live key"),
  });
});
