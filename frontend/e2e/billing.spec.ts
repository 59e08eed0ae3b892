import { bytesToHex } from "nostr-tools/utils";
import { advance, DAY, newDebtor, sandboxPost } from "./support/billing.ts";
import { paste } from "./support/browser-session.ts";
import { checkPage } from "./support/check-page.ts";
import { expect, test } from "./support/fixtures.ts";

test("a link opens its invoice after signing in, and the pay dialog notices a phone's payment", async ({
  page,
  moorage,
}) => {
  const { tenant, invoice } = await newDebtor(moorage);
  await page.goto(`/app/invoices/${invoice.id}`);
  await paste(page, bytesToHex(tenant.secretKey));
  await expect(page.getByRole("heading", { name: `Invoice ${invoice.number}` })).toBeVisible();
  await expect(page.getByRole("table", { name: "Lines" })).toContainText("$5.00");
  await checkPage(page, "invoice");

  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("article", { name: "Invoice" })).toBeVisible();
  await expect(page.getByRole("button")).toHaveCount(0);
  await page.emulateMedia({ media: "screen" });

  await page.getByRole("button", { name: "Pay $5.00" }).press("Enter");
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText("5,000 sats");
  await expect(dialog.getByRole("region", { name: "Ways to pay" })).toBeFocused();
  await checkPage(page, "pay-dialog");
  const link = await dialog.getByRole("link", { name: "Open in wallet" }).getAttribute("href");
  await sandboxPost(moorage, "pay", { bolt11: link.replace("lightning:", "") });
  await expect(dialog).toContainText("Paid. Thank you!");
  await checkPage(page, "pay-dialog-paid");

  await page.keyboard.press("Enter");
  await expect(dialog).toBeHidden();
  await expect(page.getByRole("article")).toContainText("Paid byLightning");
  await expect(page.getByRole("region", { name: "Billing warning" })).toBeHidden();
});

test("the banner warns, then reports the suspension, and leads to paying by WebLN", async ({
  page,
  startMoorage,
  signIn,
}) => {
  const moorage = await startMoorage({});
  const { tenant, invoice } = await newDebtor(moorage);
  await page.exposeFunction("payInWallet", (bolt11) => sandboxPost(moorage, "pay", { bolt11 }));
  await page.addInitScript(() => {
    window.webln = { enable: async () => {}, sendPayment: (bolt11) => window.payInWallet(bolt11) };
  });
  const dueDate = new Date(invoice.due_date * 1000).toLocaleDateString("en", {
    dateStyle: "medium",
  });
  const banner = page.getByRole("region", { name: "Billing warning" });

  await signIn({ moorage, key: tenant });
  await page.goto(`${moorage.url}/app/billing`);
  await expect(banner).toContainText(`will be suspended on ${dueDate}`);
  await advance(moorage, 8 * DAY);
  await expect(banner).toContainText(`were suspended on ${dueDate}`);
  await expect(page.getByRole("list", { name: "Notices" })).toContainText(
    /Suspended.*Reminder.*Payment due/s,
  );
  await checkPage(page, "billing-suspended");

  await banner.getByRole("link", { name: "Pay $" }).click();
  await page.getByRole("button", { name: "Pay with browser wallet" }).click();
  await page.getByRole("button", { name: "Done" }).click();
  await expect(page.getByText("Your paid relays were suspended")).toBeHidden();
  await page.getByRole("link", { name: "Relays" }).click();
  await expect(page.getByRole("list", { name: "Relays" })).toContainText("Live");
});

test("a wallet is checked, shows its last error, pays once replaced, and can be disconnected", async ({
  page,
  moorage,
  signIn,
  expectStatus,
}) => {
  const { tenant } = await newDebtor(moorage);
  async function submitLink(link) {
    await page.getByLabel("Wallet link").fill(link);
    await page.keyboard.press("Enter");
  }
  const walletWith = async (balance_sats) =>
    (await sandboxPost(moorage, "wallets", { balance_sats })).nwc_url;
  await signIn({ key: tenant });
  await page.goto("/app/billing");

  expectStatus(422);
  await page.getByRole("button", { name: "Connect a wallet" }).press("Enter");
  await submitLink("https://wallet.example");
  await expect(page.getByLabel("Wallet link")).toHaveAccessibleDescription(/nostr\+walletconnect/);
  await checkPage(page, "wallet-dialog");

  await submitLink(await walletWith(0));
  await expect(page.getByText("The last payment from this wallet failed")).toBeVisible();
  await checkPage(page, "billing-wallet-error");

  await page.getByRole("button", { name: "Replace wallet" }).click();
  await submitLink(await walletWith(100_000));
  await expect(page.getByRole("table", { name: "Invoices" })).toContainText("Connected walletPaid");

  await page.getByRole("button", { name: "Disconnect" }).click();
  await checkPage(page, "wallet-disconnect");
  await page.getByRole("dialog").getByRole("button", { name: "Disconnect" }).click();
  await expect(page.getByRole("button", { name: "Connect a wallet" })).toBeVisible();
});

test("a declined card says so, and another one added at Stripe pays the invoice", async ({
  page,
  moorage,
  signIn,
  expectStatus,
}) => {
  const { tenant, invoice } = await newDebtor(moorage);
  await sandboxPost(moorage, "cards", { tenant: tenant.pubkey, outcome: "declines" });
  await advance(moorage, 0);
  await signIn({ key: tenant });
  await page.goto(`/app/invoices/${invoice.id}?pay=1`);
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText("5,000 sats");

  expectStatus(402);
  await dialog.getByRole("button", { name: "Pay with the saved card" }).click();
  await expect(dialog.getByRole("alert")).toContainText(/declined/i);
  await checkPage(page, "pay-dialog-declined");

  await dialog.getByRole("button", { name: "Use another card" }).click();
  await page.getByRole("button", { name: "Save card" }).click();
  await expect(dialog).toContainText("Paid. Thank you!");
  await dialog.getByRole("button", { name: "Done" }).click();
  await expect(page.getByRole("article")).toContainText("Paid byCard");
});

test("a card that needs 3-D Secure is confirmed on Stripe's page", async ({
  page,
  moorage,
  signIn,
}) => {
  const { tenant, invoice } = await newDebtor(moorage);
  await sandboxPost(moorage, "cards", { tenant: tenant.pubkey, outcome: "requires_action" });
  await advance(moorage, 0);
  await signIn({ key: tenant });
  await page.goto(`/app/invoices/${invoice.id}?pay=1`);

  const opened = page.waitForEvent("popup");
  await page.getByRole("link", { name: "Confirm the payment" }).click();
  await (await opened).getByRole("button", { name: "Confirm and pay" }).click();
  await expect(page.getByRole("dialog")).toContainText("Paid. Thank you!");
});

test("a card is added from the billing page, and another key's invoice stays closed", async ({
  page,
  moorage,
  signIn,
  expectStatus,
}) => {
  const { invoice } = await newDebtor(moorage);
  expectStatus(403);
  await signIn();
  await page.goto(`/app/invoices/${invoice.id}`);
  await expect(page.getByText("This invoice belongs to another key")).toBeVisible();

  await page.getByRole("navigation").getByRole("link", { name: "Billing" }).click();
  await expect(page.getByText("No invoices yet")).toBeVisible();
  await checkPage(page, "billing-empty");
  await page.getByRole("button", { name: "Add a card" }).click();
  await page.getByRole("button", { name: "Save card" }).click();
  await expect(page.getByRole("button", { name: "Manage card" })).toBeVisible();
});
