import { nsecEncode } from "nostr-tools/nip19";
import { newKey } from "../../backend/test/support/api-client.ts";
import { balanceOf, newWallet } from "../../backend/test/support/paid-relay.ts";
import { advance } from "../../backend/test/support/sandbox-billing.ts";
import { DAY } from "./support/billing.ts";
import { checkPage } from "./support/check-page.ts";
import { expect, test } from "./support/fixtures.ts";
import { connectAs, publishToOpenRelay } from "./support/nostr-clients.ts";
import { chooseAction, confirm, copyFrom, openTab, seedRelay } from "./support/relay-pages.ts";

test("a visitor pays on the join page, posts from a real client, and lapses", async ({
  page,
  signIn,
  startMoorage,
  expectStatus,
}) => {
  test.slow();
  const moorage = await startMoorage();
  const owner = await signIn({ moorage });
  await owner.post("/sandbox/cards", { tenant: owner.pubkey, outcome: "succeeds" });
  const wallet = await newWallet(owner);
  const relay = await seedRelay(owner, {
    subdomain: "books",
    plan: "basic",
    info_name: "Thursday Book Club",
    info_description: "One novel a month, and plenty of argument about it.",
  });

  const joinPage = await test.step("the owner sets a price", async () => {
    await page.goto(`${moorage.url}${relay.path}/settings/membership`);
    await page.getByLabel("Price").fill("2,100");
    expectStatus(422);
    await page.getByRole("button", { name: "Start charging" }).click();
    await expect(page.getByRole("alert")).toContainText("A price needs a wallet");
    await page.getByLabel("Wallet link").fill(wallet.nwc_url);
    await page.getByRole("button", { name: "Start charging" }).click();
    const link = await copyFrom(page, "link to the join page");
    await checkPage(page, "membership-settings");
    await openTab(page, "Invites");
    await expect(page.getByText("Members’ own invite codes do not work")).toBeVisible();
    await checkPage(page, "invites-with-price");
    return link;
  });

  const ana = newKey();
  const client = await connectAs(ana, relay.url);
  await expect(client.publish({ content: "too soon" })).rejects.toThrow(`/app/join/${relay.id}`);

  await test.step("the visitor signs in and pays", async () => {
    await page.goto(joinPage);
    await page.getByRole("button", { name: "Sign out" }).click();
    await expect(page.getByText("2,100 sats for 30 days")).toBeVisible();
    await page.getByRole("link", { name: "Sign in to join" }).click();
    await page.getByLabel("Key or signer link").fill(nsecEncode(ana.secretKey));
    await page.keyboard.press("Enter");
    await page.getByRole("button", { name: "Pay with Lightning" }).click();
    const bolt11 = await copyFrom(page, "Lightning invoice");
    await checkPage(page, "join-paying");
    await owner.post("/sandbox/pay", { bolt11 });
    await expect(page.getByText("You’re a member")).toBeVisible();
    await checkPage(page, "join-member");
  });

  await client.publish({ kind: 0, content: JSON.stringify({ name: "Ana" }) });
  const { id } = await client.publish({ content: "Hello, all" });
  expect(await client.read({ ids: [id] })).toMatchObject([{ content: "Hello, all" }]);
  expect(await balanceOf(owner, wallet)).toBe(2100);

  await test.step("she leaves, and comes back without paying again", async () => {
    await client.publish({ kind: 28936 });
    await page.reload();
    await page.getByRole("button", { name: "Take your seat" }).click();
    await expect(page.getByText("You’re a member")).toBeVisible();
  });

  await test.step("the membership lapses", async () => {
    await advance(owner, 30 * DAY);
    await expect(client.publish({ content: "too late" })).rejects.toThrow(/^restricted:/);
    client.relay.close();
    await page.reload();
    await expect(page.getByText("Your membership ended on")).toBeVisible();
    await page.getByRole("button", { name: "Pay with Lightning" }).click();
    await page.getByRole("button", { name: "Simulate a scan" }).click();
    await expect(page.getByText("You’re a member")).toBeVisible();
  });

  await test.step("the owner sees who paid, and gives her a name", async () => {
    await signIn({ moorage, key: owner });
    await page.goto(`${moorage.url}${relay.path}/members`);
    const payers = page.getByRole("table", { name: "Who has paid" });
    await expect(payers.getByRole("row", { name: /Ana.*4,200 sats/ })).toBeVisible();
    await chooseAction(page, "Ana", "Give a name");
    await page.getByRole("dialog").getByRole("textbox").fill("Ana");
    await confirm(page, "Save name");
    await expect(page.getByText(`ana@books.localhost:${moorage.enginePort}`)).toBeVisible();
    await checkPage(page, "members-paid");
    expect(await relay.manage("listnames")).toEqual([{ name: "ana", pubkey: ana.pubkey }]);
  });
});

test("an owner admits their follows and the names of another relay, then drops a rule", async ({
  page,
  signIn,
}) => {
  const owner = await signIn();
  const [company, relay] = [await seedRelay(owner), await seedRelay(owner)];
  const domain = new URL(company.url).host;
  const [colleague, friend] = [newKey(), newKey()];
  await company.manage("allowpubkey", colleague.pubkey);
  await company.manage("assignname", colleague.pubkey, "bo");
  const { relay_url: indexer } = (await owner.get("/sandbox")).data;
  await publishToOpenRelay(owner, indexer, { kind: 3, tags: [["p", friend.pubkey]] });
  const content = JSON.stringify({ nip05: `bo@${domain}` });
  await publishToOpenRelay(colleague, indexer, { kind: 0, content });
  const members = async () =>
    (await relay.manage("listmembers")).flatMap(({ grounds }) => grounds).sort();

  await page.goto(`${relay.path}/settings/membership`);
  await page.getByRole("switch", { name: "People you follow" }).click();
  await page.getByLabel("People with an address").fill(domain);
  await page.getByRole("button", { name: "Save rules" }).click();
  await expect(page.getByText("Rules saved")).toBeVisible();
  expect(await members()).toEqual(["config"]);

  for (const key of [colleague, friend]) {
    const client = await connectAs(key, relay.url);
    await client.publish({ content: "I just walked in" });
    client.relay.close();
  }
  expect(await members()).toEqual(["config", "domain", "follow"]);

  await page.getByRole("switch", { name: "People you follow" }).click();
  await page.getByRole("button", { name: "Save rules" }).click();
  await confirm(page, "Drop the rule");
  await expect.poll(members).toEqual(["config", "domain"]);
});
