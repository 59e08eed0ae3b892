import { hexToBytes } from "nostr-tools/utils";
import { apiClient, newRelay, newTenant } from "../../backend/test/support/api-client.ts";
import { checkPage } from "./support/check-page.ts";
import { expect, test } from "./support/fixtures.ts";

test("the strip takes a newcomer through the whole billing cycle", async ({
  page,
  startMoorage,
}) => {
  const moorage = await startMoorage({});
  const strip = page.getByRole("complementary", { name: "Sandbox" });
  const press = (name) => strip.getByRole("button", { name }).press("Enter");
  const dialog = page.getByRole("dialog");
  const relays = page.getByRole("list", { name: "Relays" });

  await page.goto(moorage.url);
  await press("Act as tenant");
  await expect(strip).toContainText("Put a relay on a paid plan");
  const { tenant_secret } = (await apiClient(moorage.url).get("/sandbox")).data;
  const tenant = await newTenant(moorage, { secretKey: hexToBytes(tenant_secret) });
  await newRelay(tenant, { plan: "basic", info_name: "Book club", subdomain: "book-club" });
  await expect(strip).toContainText("An invoice is open");

  await test.step("a week later it is suspended, and the robot's DM links to the invoice", async () => {
    await press("+1 week");
    await expect(relays).toContainText("Suspended");
    await checkPage(page, "sandbox-suspended");
    await press("Robot’s DMs");
    await expect(dialog.getByRole("listitem")).toHaveCount(3);
    await expect(dialog.getByRole("listitem").first()).toContainText(/suspended/i);
    await expect(dialog.getByRole("listitem").first().locator("bdi")).toContainText("Moorage");
    await checkPage(page, "sandbox-inbox");
    await dialog.getByRole("link").first().click();
    await expect(page.getByRole("article", { name: "Invoice" })).toContainText("Overdue");
  });

  await test.step("paying brings the relay back", async () => {
    await press("Pay the open invoice");
    await expect(page.getByRole("article", { name: "Invoice" })).toContainText("Paid byLightning");
    await page.getByRole("link", { name: "Relays" }).click();
    await expect(relays).toContainText("Live");
  });

  await test.step("with a wallet, next month's invoice pays itself", async () => {
    await press("Make a wallet");
    await expect(dialog).toBeVisible();
    await checkPage(page, "sandbox-wallet");
    await dialog.getByRole("button", { name: "Make the wallet" }).press("Enter");
    await expect(dialog.getByRole("button", { name: "Pay my invoices with it" })).toBeFocused();
    await checkPage(page, "sandbox-wallet-made");
    await page.keyboard.press("Enter");
    await expect(strip).toContainText("Jump a month ahead");
    await page.getByRole("link", { name: "Billing" }).click();
    const paidByWallet = page.getByRole("row").filter({ hasText: "Connected walletPaid" });
    await expect(paidByWallet).toHaveCount(1);
    await press("+1 month");
    await expect(paidByWallet).toHaveCount(2);
    await checkPage(page, "billing");
  });

  await press("Act as admin");
  await expect(page.getByRole("main")).toContainText("Monthly revenue$5.00");
  await press("Act as tenant");
  await expect(relays).toContainText("Book club");
});
