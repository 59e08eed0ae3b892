import { newRelay, newSubdomain, newTenant } from "../../backend/test/support/api-client.ts";
import { freePort } from "../../backend/test/support/free-port.ts";
import { checkPage } from "./support/check-page.ts";
import { adminKey, expect, test } from "./support/fixtures.ts";
import { confirm, copyFrom, openTab, seedRelay } from "./support/relay-pages.ts";

test("the form suggests a subdomain and shows each error beside its field", async ({
  page,
  signIn,
  moorage,
  expectStatus,
}) => {
  const taken = await newRelay(await newTenant(moorage));
  const owner = await signIn();
  await page.goto("/app");
  await page.getByRole("link", { name: "Create a relay" }).click();
  const subdomain = page.getByLabel("Subdomain");
  const submit = page.getByRole("button", { name: "Create relay" });

  await page.getByLabel("Name", { exact: true }).fill("Zoë's Café");
  await expect(subdomain).toHaveValue("zoes-cafe");

  await subdomain.fill("admin");
  await submit.click();
  await expect(subdomain).toHaveAccessibleDescription(/reserved/);
  await expect(subdomain).toBeFocused();

  expectStatus(422);
  await subdomain.fill(taken.subdomain);
  await submit.click();
  await expect(subdomain).toHaveAccessibleDescription(/taken/);
  await checkPage(page, "new-relay");

  const free = newSubdomain();
  await subdomain.fill(` ${free.toUpperCase()} `);
  await page.getByLabel("Name", { exact: true }).fill("Zoë's Other Café");
  await page.getByRole("radio", { name: "Basic" }).check();
  await expect(page.getByText("$5 a month, starting today")).toBeVisible();
  await submit.click();
  await expect(page.getByRole("heading", { name: "Zoë's Other Café" })).toBeVisible();
  expect((await owner.get(`/tenants/${owner.pubkey}/relays`)).data).toMatchObject([
    { subdomain: free, plan: "basic", blossom_enabled: true },
  ]);
});

test("the list shows each relay's status and can be searched", async ({ page, signIn }) => {
  const owner = await signIn();
  await newRelay(owner, { info_name: "Book Club", info_description: "One novel a month." });
  await newRelay(owner, { info_name: "Allotment Society", plan: "basic" });
  const paused = await newRelay(owner, { info_name: "Chess Night" });
  await owner.post(`/relays/${paused.id}/deactivate`);
  await page.goto("/app");
  const tiles = page.getByRole("list", { name: "Relays" }).getByRole("listitem");

  await expect(tiles.filter({ hasText: "Book Club" })).toContainText("Live");
  await expect(tiles.filter({ hasText: "Chess Night" })).toContainText("Paused");
  await checkPage(page, "relays");

  await page.getByLabel("Search relays").fill("NOVEL");
  await expect(tiles).toHaveText([/Book Club/]);
  await page.getByLabel("Search relays").fill("nothing like it");
  await expect(page.getByText("No relay matches")).toBeVisible();
});

test("with the engine down, the list says why a relay is not ready", async ({
  page,
  signIn,
  startMoorage,
  expectStatus,
}) => {
  const moorage = await startMoorage({
    ZOOID_API_URL: `http://127.0.0.1:${await freePort()}`,
    ZOOID_API_SECRET: "01".repeat(32),
  });
  const owner = await signIn({ moorage });
  const { id } = await newRelay(owner, { info_name: "Book Club" });
  await page.goto(`${moorage.url}/app`);

  await expect(page.getByText("Delayed", { exact: true })).toBeVisible();
  const { sync_error } = (await owner.get(`/relays/${id}`)).data;
  await expect(page.getByText(sync_error)).toBeVisible();

  expectStatus(503);
  await page.getByRole("link", { name: "Book Club" }).click();
  await expect(page.getByText("have not reached the relay yet")).toBeVisible();
  await expect(page.getByRole("button", { name: "Try again" })).toBeVisible();
});

test("another tenant's relay is not found", async ({ page, signIn, moorage, expectStatus }) => {
  const { id } = await newRelay(await newTenant(moorage), { info_name: "Secret Society" });
  await signIn();
  expectStatus(403);
  await page.goto(`/app/relays/${id}/members`);
  await expect(page.getByRole("heading", { name: "Relay not found" })).toBeVisible();
});

test("an admin looks into another's relay, and their pause binds its owner", async ({
  page,
  signIn,
  moorage,
}) => {
  const owner = await newTenant(moorage);
  const relay = await seedRelay(owner, { info_name: "Book Club" });
  await relay.addMember("Ana");
  await signIn({ key: await adminKey(moorage) });
  await page.goto(`${relay.path}/members`);

  await expect(page.getByText("You are here as an admin")).toBeVisible();
  await expect(page.getByRole("table", { name: "Members" })).toContainText("Ana");
  await openTab(page, "Settings");
  await page.getByRole("button", { name: "Pause" }).click();
  await confirm(page, "Pause relay");
  await expect(page.getByRole("button", { name: "Resume" })).toBeVisible();

  await signIn({ key: owner });
  await page.goto(`${relay.path}/settings`);
  await expect(page.getByText("An admin paused this relay")).toBeVisible();
  await expect(page.getByRole("button", { name: "Resume" })).toHaveCount(0);
  await expect(page.getByRole("button", { name: "Delete" })).toBeDisabled();
});

test("a relay, a member and a post with markup for a name all show as text", async ({
  page,
  signIn,
}) => {
  const hostile = `</script><img src=x onerror="document.title='ran'">${"W".repeat(40)}`;
  const owner = await signIn();
  const relay = await seedRelay(owner, { info_name: hostile, info_description: hostile });
  const member = await relay.addMember(hostile, { picture: "javascript:alert(1)" });
  const post = await member.publish({ content: hostile });
  await member.publish({
    kind: 1984,
    content: hostile,
    tags: [
      ["e", post.id, "spam"],
      ["p", member.pubkey],
    ],
  });
  await relay.manage("creategroup", null, { name: hostile, about: hostile });
  await page.setViewportSize({ width: 375, height: 740 });

  async function expectAsText(locator) {
    await expect(locator).toContainText(hostile);
    await expect(page.getByRole("main").locator("img, script")).toHaveCount(0);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
      375,
    );
  }
  await page.goto("/app");
  await expectAsText(page.getByRole("list", { name: "Relays" }));
  await page.getByRole("link", { name: hostile }).click();
  await expectAsText(page.getByRole("heading", { level: 1 }));
  await expect(page).toHaveTitle(`${hostile} · Moorage`);
  await openTab(page, "Members");
  await expectAsText(page.getByRole("table", { name: "Members" }));
  await openTab(page, "Groups");
  await expectAsText(page.getByRole("list", { name: "Groups" }));
  await openTab(page, "Reports");
  await expectAsText(page.getByRole("blockquote"));
  await page.reload();
  await expect(page.getByRole("link", { name: "Reports" })).toBeInViewport({ ratio: 0.9 });
});

test("a suspended relay says why, and comes back on the free plan", async ({
  page,
  signIn,
  startMoorage,
}) => {
  const moorage = await startMoorage({ CLIENT_URL: undefined });
  const owner = await signIn({ moorage });
  const relay = await seedRelay(owner, { plan: "basic" });
  await owner.post("/sandbox/clock", { advance_seconds: 10 * 86_400 });
  await page.goto(moorage.url + relay.path);

  await expect(page.getByText("This relay is suspended")).toBeVisible();
  await page.getByRole("link", { name: "move to the free plan" }).click();
  await page.getByRole("radio", { name: "Free" }).check();
  await page.getByRole("button", { name: "Change plan" }).click();
  await confirm(page, "Change to Free");
  await expect(page.getByText("Live", { exact: true })).toBeVisible();

  await test.step("with no community client, an invite is a bare code", async () => {
    await openTab(page, "Overview");
    await page.getByRole("button", { name: "Create an invite" }).click();
    const code = await copyFrom(page, "invite code");
    expect(await relay.manage("listinvites")).toMatchObject([{ code }]);
  });
});
