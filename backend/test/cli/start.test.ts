import { readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { apiClient, newRelay, newSubdomain, newTenant } from "../support/api-client.ts";
import { runCommand, runMoorage, temporaryFolder } from "../support/run-moorage.ts";

const real = {
  PUBLIC_URL: "https://host.example.com",
  RELAY_DOMAIN: "example.com",
  ENCRYPTION_SECRET: "s".repeat(32),
};

async function started(env = {}) {
  const moorage = await runMoorage({ env });
  onTestFinished(moorage.stop);
  return moorage;
}

function startBeside({ env, cwd }, changes) {
  return runCommand(["start"], { cwd, env: { ...env, ...changes } });
}

function emptyFolder() {
  const cwd = temporaryFolder();
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  return cwd;
}

test("the sandbox says what it is and where to go, and ends cleanly on SIGTERM", async () => {
  const moorage = await started();
  const { code, stdout } = await moorage.halt();
  expect(stdout).toContain("sandbox");
  expect(stdout).toContain(`http://localhost:${moorage.env.PORT}`);
  expect(code).toBe(0);
});

test("a second platform on the same data refuses to start, until the first is gone", async () => {
  const moorage = await started();
  const second = await startBeside(moorage, { PORT: "0", ENGINE_PORT: "0" });
  expect(second).toMatchObject({ code: 1, stderr: expect.stringContaining("already running") });
  await moorage.restart({ signal: "SIGKILL" });
  expect((await apiClient(moorage.url).get("/readyz")).status).toBe(200);
});

test.for(["PORT", "ENGINE_PORT"])("a %s that is in use is named", async (setting) => {
  const moorage = await started();
  const changes = {
    DATA_DIR: "other",
    PORT: "0",
    ENGINE_PORT: "0",
    [setting]: moorage.env[setting],
  };
  expect(await startBeside(moorage, changes)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(`set ${setting} to another`),
  });
});

test("a real deployment refuses the sandbox's data", async () => {
  const sandbox = await started();
  await sandbox.halt();
  expect(await startBeside(sandbox, real)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("a sandbox's data"),
  });
});

test("a real deployment's data is refused by the sandbox, and under another ENCRYPTION_SECRET", async () => {
  const moorage = await started(real);
  await moorage.halt();
  expect((await startBeside(moorage, { PUBLIC_URL: "" })).stderr).toContain(
    "a real deployment's data",
  );
  expect((await startBeside(moorage, { ENCRYPTION_SECRET: "t".repeat(32) })).stderr).toContain(
    "ENCRYPTION_SECRET is not the one",
  );
});

test("without Stripe only the free plan is offered, and the platform's own host is reserved", async () => {
  const tenant = await newTenant(await started(real));
  expect((await tenant.get("/plans")).data.map(({ id }) => id)).toEqual(["free"]);
  expect((await tenant.post("/relays", { subdomain: newSubdomain(), plan: "basic" })).code).toBe(
    "invalid-plan",
  );
  expect((await tenant.post("/relays", { subdomain: "host", plan: "free" })).code).toBe(
    "invalid-subdomain",
  );
  expect(await newRelay(tenant, { subdomain: "books" })).toMatchObject({
    url: "wss://books.example.com",
    path_url: null,
  });
});

test("the environment wins over .env, which fills in the rest", async () => {
  const moorage = await started({ PLATFORM_NAME: "Harbour" });
  writeFileSync(join(moorage.cwd, ".env"), "PLATFORM_NAME=Dock\nGRACE_DAYS=3\n");
  await moorage.restart();
  expect((await apiClient(moorage.url).get("/site")).data).toMatchObject({
    platform_name: "Harbour",
    grace_days: 3,
  });
});

test("init writes private, fresh secrets that a deployment starts from, and never overwrites", async () => {
  const [cwd, other] = [emptyFolder(), emptyFolder()];
  expect((await runCommand(["init", "--domain", "https://Example.com/"], { cwd })).code).toBe(0);
  await runCommand(["init"], { cwd: other });
  const written = readFileSync(join(cwd, ".env"), "utf8");
  const secret = /^ENCRYPTION_SECRET=(\w{64})$/m.exec(written)[1];
  expect(statSync(join(cwd, ".env")).mode & 0o777).toBe(0o600);
  expect(readFileSync(join(other, ".env"), "utf8")).not.toContain(secret);

  expect(await runCommand(["init"], { cwd })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("already a .env"),
  });
  expect(readFileSync(join(cwd, ".env"), "utf8")).toBe(written);

  const moorage = await started({ DATA_DIR: "data" });
  await moorage.halt();
  writeFileSync(join(moorage.cwd, ".env"), written);
  await moorage.start({ DATA_DIR: "real-data" });
  expect((await apiClient(moorage.url).get("/site")).data).toMatchObject({
    sandbox: false,
    relay_domain: "example.com",
  });
});
