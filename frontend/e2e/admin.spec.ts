import { npubEncode } from "nostr-tools/nip19";
import { newRelay, newTenant } from "../../backend/test/support/api-client.ts";
import { startLoopbackServer } from "../../backend/test/support/loopback-server.ts";
import { advance, DAY, newDebtor, sandboxPost } from "./support/billing.ts";
import { checkPage } from "./support/check-page.ts";
import { expect, test } from "./support/fixtures.ts";

const HOSTILE_NAME = "</script><img onerror=alert(1) src=x>";

async function openAsAdmin(page, moorage) {
  await page.goto(`${moorage.url}/app/admin`);
  await page.getByRole("button", { name: "Continue as an admin" }).click();
}

/** Pays by card and then by Lightning as well. */
async function payTwice(moorage, { tenant, invoice }) {
  await sandboxPost(moorage, "cards", { tenant: tenant.pubkey, outcome: "declines" });
  await advance(moorage, 0);
  const { bolt11 } = (await tenant.get(`/invoices/${invoice.id}/bolt11`)).data;
  await sandboxPost(moorage, "cards", { tenant: tenant.pubkey, outcome: "succeeds" });
  await tenant.post(`/invoices/${invoice.id}/pay`, { method: "card" });
  await sandboxPost(moorage, "pay", { bolt11 });
}

test("an admin sees the business, and finds any tenant, relay and invoice", async ({
  page,
  startMoorage,
}) => {
  const moorage = await startMoorage({});
  const late = await newDebtor(moorage, { info_name: HOSTILE_NAME });
  const eager = await newDebtor(moorage, { plan: "growth", info_name: "Chess circle" });
  await payTwice(moorage, eager);
  await advance(moorage, 8 * DAY);
  for (let count = 0; count < 25; count++) await newTenant(moorage);
  const tab = (name) => page.getByRole("navigation", { name: "Admin" }).getByRole("link", { name });
  const rows = page.locator("tbody").getByRole("row");

  await openAsAdmin(page, moorage);
  await expect(page.getByRole("main")).toContainText(
    /Monthly revenue\$25\.00.*Tenants28.*Relays2.*Overdue invoices1/,
  );
  await expect(page.getByRole("table", { name: "Double payments" })).toContainText(
    "Credited$25.00",
  );
  await checkPage(page, "admin-overview");

  await test.step("invoices, by status and by number", async () => {
    await page.getByRole("link", { name: /^\$1\.\d\d owed/ }).click();
    await expect(rows).toHaveText([new RegExp(`${late.invoice.number}.*Overdue`)]);
    await page.getByLabel("Status").selectOption("Any status");
    await expect(rows.filter({ hasText: eager.invoice.number })).toBeVisible();
    await checkPage(page, "admin-invoices");
    await page.getByRole("searchbox").fill(eager.invoice.number);
    await expect(rows).toHaveText([/Paid\$25\.00/]);
  });

  await test.step("relays, by name and by status", async () => {
    await tab("Relays").press("Enter");
    await expect(rows).toHaveCount(2);
    await checkPage(page, "admin-relays");
    await page.getByRole("searchbox").fill("chess");
    await expect(rows).toHaveText([/Chess circle/]);
    await page.getByLabel("Status").selectOption("Suspended");
    await page.getByRole("button", { name: "Show all" }).click();
    await page.getByRole("link", { name: HOSTILE_NAME }).click();
    await expect(page.getByRole("heading", { name: HOSTILE_NAME })).toBeVisible();
    await page.goBack();
  });

  await test.step("tenants, page by page and by key", async () => {
    await tab("Tenants").click();
    await expect(rows).toHaveCount(25);
    await page.getByRole("button", { name: "Show more" }).click();
    await expect(rows).toHaveCount(28);
    await page.getByRole("searchbox").fill(npubEncode(late.tenant.pubkey));
    await expect(rows).toHaveText([/Owes money/]);
    await checkPage(page, "admin-tenants");
    await rows.getByRole("link").click();
  });

  await expect(page.getByRole("list", { name: "Relays" })).toContainText("Suspended");
  await expect(page.getByRole("table", { name: "Invoices" })).toContainText(late.invoice.number);
  await checkPage(page, "admin-tenant");
});

test("a failing job shows its error, and can be retried", async ({ page, startMoorage }) => {
  let isDown = true;
  const engine = await startLoopbackServer((_, response) => {
    response.writeHead(isDown ? 500 : 200).end(JSON.stringify({ error: "the disk is full" }));
  });
  const moorage = await startMoorage({
    ZOOID_API_URL: engine.url,
    ZOOID_API_SECRET: "1".repeat(64),
  });
  const relay = await newRelay(await newTenant(moorage));

  await openAsAdmin(page, moorage);
  const job = page.getByRole("row").filter({ hasText: relay.id });
  await expect(job).toContainText("the disk is full");
  await checkPage(page, "admin-failing-job");

  const retried = page.waitForResponse(/\/admin\/jobs\/\d+\/retry/);
  await job.getByRole("button", { name: "Retry" }).click();
  expect((await retried).status()).toBe(200);
  isDown = false;
  await expect(job).toBeHidden();
  engine.close();
});

test("a tenant is told that the admin pages are not theirs", async ({ page, signIn }) => {
  await signIn();
  await page.goto("/app/admin/tenants");
  await expect(page.getByText("Only admins can see this")).toBeVisible();
  await checkPage(page, "admin-refused");
});
