import { gzipSync } from "node:zlib";
import { newRelay } from "../../backend/test/support/api-client.ts";
import { checkPage } from "./support/check-page.ts";
import { expect, test } from "./support/fixtures.ts";

/** Every script that arrives until the network is quiet, however late it is asked for. */
async function gzippedScriptBytes(page, path) {
  const bodies = [];
  page.on("response", (response) => {
    if (response.request().resourceType() === "script") bodies.push(response.body());
  });
  await page.goto(path, { waitUntil: "networkidle" });
  expect(bodies.length).toBeGreaterThan(0);
  const bytes = (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0);
  test.info().annotations.push({ type: "gzipped script", description: `${bytes} bytes` });
  return bytes;
}

test("the front page shows the operator's name and the plans from the API", async ({
  page,
  startMoorage,
}) => {
  const moorage = await startMoorage({ PLATFORM_NAME: "Harbour Relays" });
  await page.goto(moorage.url);

  await expect(page).toHaveTitle("A home for your community · Harbour Relays");
  await expect(page.getByRole("banner")).toContainText("Harbour Relays");
  const plans = page.getByRole("region", { name: "Start free" });
  await expect(plans).toContainText(/Free\$0 a monthUp to 10 members100 MB/);
  await expect(plans).toContainText(/Basic\$5 a monthUp to 100 members1 GB/);
  await expect(plans).toContainText(/Growth\$25 a monthUnlimited members10 GB/);
  await checkPage(page, "front");

  await page.getByRole("link", { name: "Start with Basic" }).click();
  await page.getByRole("button", { name: "Continue as a tenant" }).click();
  await expect(page.getByRole("radio", { name: "Basic" })).toBeChecked();
});

test("the front page loads under 80 kB of gzipped script", async ({ page }) => {
  expect(await gzippedScriptBytes(page, "/")).toBeLessThan(80_000);
});

test("a returning owner's list of relays loads under 80 kB of gzipped script", async ({
  page,
  signIn,
}) => {
  await newRelay(await signIn());
  expect(await gzippedScriptBytes(page, "/app")).toBeLessThan(80_000);
});

test("the content security policy runs no inline script and no eval", async ({ page, watcher }) => {
  const response = await page.goto("/");
  expect(response.headers()["content-security-policy"]).toContain("script-src 'self';");

  watcher.expectError(/Content Security Policy/);
  const ran = await page.evaluate(() => {
    document.head.append(Object.assign(document.createElement("script"), { text: "ran = true" }));
    return "ran" in window;
  });
  expect(ran).toBe(false);
});

test("an unknown address says so and leads back", async ({ page }) => {
  await page.goto("/app/no/such/page");
  await expect(page.getByRole("heading", { name: "Page not found" })).toBeVisible();
  await expect(page.getByRole("link", { name: "Go to your relays" })).toHaveAttribute(
    "href",
    "/app",
  );
});
