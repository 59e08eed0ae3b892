import { npubEncode, nsecEncode } from "nostr-tools/nip19";
import { newKey } from "../../backend/test/support/api-client.ts";
import { sha256, upload } from "../../backend/test/support/blossom.ts";
import { newUser } from "../../backend/test/support/engine-keys.ts";
import { checkPage } from "./support/check-page.ts";
import { CLIENT_URL, expect, test } from "./support/fixtures.ts";
import { connectAs, publishToOpenRelay } from "./support/nostr-clients.ts";
import { chooseAction, confirm, copyFrom, openTab, seedRelay } from "./support/relay-pages.ts";

async function join(relay, code, key = newKey()) {
  const client = await connectAs(key, relay.url);
  await client.publish({ kind: 28934, tags: [["-"], ["claim", code]] });
  return client;
}

const codeIn = (link) => new URL(link).searchParams.get("c");

test("the overview's invite lets a friend in, and usage follows", async ({ page, signIn }) => {
  const relay = await seedRelay(await signIn(), { info_name: "Book Club" });
  await page.goto(relay.path);
  await page.getByRole("button", { name: "Create an invite" }).click();
  const link = await copyFrom(page, "invite link");
  expect(link).toMatch(`${CLIENT_URL}/join?r=${encodeURIComponent(new URL(relay.url).host)}&c=`);

  const friend = await join(relay, codeIn(link));
  await friend.publish({ content: "Hello, everyone" });
  await page.reload();

  const stat = (label) => page.locator("dl", { hasText: label });
  await expect(stat("Members")).toHaveText("Members2of 10");
  await expect(stat("Connected now")).toContainText("1");
  const days = page.getByRole("list", { name: "Items each day" }).getByRole("listitem");
  await expect(days).toHaveCount(30);
  await expect(days.filter({ hasNotText: /: 0$/ })).not.toHaveCount(0);
  await expect(page.getByRole("img", { name: "QR code" })).toHaveCount(2);
  expect(await copyFrom(page, "invite link")).toBe(link);
  await checkPage(page, "overview");
});

test("an invite can be limited to one person, and revoked", async ({ page, signIn }) => {
  const relay = await seedRelay(await signIn());
  const { code: standing } = await relay.manage("createinvite", {});
  await page.goto(`${relay.path}/invites`);

  await page.getByRole("button", { name: "New invite" }).click();
  await page.getByLabel("Lets in").selectOption("1 person");
  await confirm(page, "Create invite");
  const single = codeIn(await copyFrom(page, "invite link"));
  await join(relay, single);
  await expect(join(relay, single)).rejects.toThrow(/invite code/);

  await page.reload();
  await expect(page.getByRole("row", { name: single })).toContainText(/Used up.*1 of 1in 7 days/);
  await checkPage(page, "invites");

  await page.getByRole("row", { name: standing }).getByRole("button", { name: "Revoke" }).click();
  await confirm(page, "Revoke invite");
  await expect(page.getByRole("row", { name: standing })).toHaveCount(0);
  await expect(join(relay, standing)).rejects.toThrow(/invite code/);
});

test("members are added, given roles, removed and banned", async ({ page, signIn, moorage }) => {
  const owner = await signIn();
  const relay = await seedRelay(owner);
  const ana = await relay.addMember("Ana", { picture: `${moorage.url}/app/icon.svg` });
  const tomas = await relay.addMember("Tomas");
  const mei = newKey();
  const { relay_url } = (await owner.get("/sandbox")).data;
  await publishToOpenRelay(mei, relay_url, { kind: 0, content: '{"display_name":"Mei"}' });
  await page.goto(`${relay.path}/members`);
  const row = (name) => page.getByRole("row", { name });
  await expect(row("Ana").locator("img")).toHaveJSProperty("complete", true);

  await page.getByRole("button", { name: "Add member" }).click();
  const key = page.getByRole("textbox", { name: "Public key" });
  await key.fill(nsecEncode(mei.secretKey));
  await key.press("Enter");
  await expect(key).toHaveAccessibleDescription(/secret key/);
  await key.fill(` nostr:${npubEncode(mei.pubkey)} `);
  await confirm(page, "Add member");
  await expect(row("Mei")).toBeVisible();

  await page.getByRole("button", { name: "New role" }).click();
  await page.getByLabel("Name", { exact: true }).fill("Host");
  await confirm(page, "Create role");
  await chooseAction(page, "Ana", "Change roles");
  await page.getByRole("switch", { name: "Host" }).click();
  await confirm(page, "Done");
  await expect(row("Ana")).toContainText("Host");

  await chooseAction(page, "Tomas", "Ban");
  await page.getByLabel("Reason").fill("Spoilers");
  await confirm(page, "Ban");
  const bans = page.getByRole("region", { name: "Banned" });
  await expect(bans).toContainText(/Tomas.*Spoilers/);
  await expect(tomas.publish({ content: "The butler did it" })).rejects.toThrow(
    /^(restricted|blocked):/,
  );
  await checkPage(page, "members");
  await page.getByRole("button", { name: "Lift ban on Tomas" }).click();
  await expect(bans).toContainText("Nobody is banned");

  await page.getByLabel("Search members").fill("mei");
  await expect(row("Ana")).toHaveCount(0);
  await chooseAction(page, "Mei", "Remove");
  await confirm(page, "Remove member");
  const { members } = (await owner.get(`/relays/${relay.id}/members`)).data;
  expect(members.sort()).toEqual([owner.pubkey, ana.pubkey].sort());
});

test("a role is renamed, and then deleted from those who have it", async ({ page, signIn }) => {
  const relay = await seedRelay(await signIn());
  const ana = await relay.addMember("Ana");
  await relay.manage("createrole", "host", "Host", "Brings the cake", 215, 3);
  await relay.manage("assignrole", ana.pubkey, "host");
  await page.goto(`${relay.path}/members`);
  const row = page.getByRole("row", { name: "Ana" });

  await chooseAction(page, "role Host", "Edit");
  await page.getByLabel("Name", { exact: true }).fill("Chair");
  await page.getByRole("radio", { name: "Green" }).check();
  await confirm(page, "Save");
  await expect(row).toContainText("Chair");
  expect(await relay.manage("listroles")).toMatchObject([
    { id: "host", label: "Chair", description: "Brings the cake", color: 130, order: 3 },
  ]);

  await chooseAction(page, "role Chair", "Delete");
  await confirm(page, "Delete role");
  await expect(row).not.toContainText("Chair");
  expect(await relay.manage("listroles")).toEqual([]);
});

test("a stranger is banned by a pasted key, and no invite lets them in", async ({
  page,
  signIn,
}) => {
  const relay = await seedRelay(await signIn());
  const { code } = await relay.manage("createinvite", {});
  const stranger = newKey();
  await page.goto(`${relay.path}/members`);

  await page.getByRole("button", { name: "Ban someone" }).click();
  await page.getByRole("textbox", { name: "Public key" }).fill(npubEncode(stranger.pubkey));
  await confirm(page, "Ban");

  await expect(page.getByRole("button", { name: "Lift ban on" })).toBeVisible();
  expect(await relay.manage("listbannedpubkeys")).toMatchObject([{ pubkey: stranger.pubkey }]);
  await expect(join(relay, code, stranger)).rejects.toThrow(/banned/);
});

test("a full relay says so, and refuses one more member with the reason", async ({
  page,
  signIn,
  expectStatus,
}) => {
  const relay = await seedRelay(await signIn());
  for (let seat = 2; seat <= 10; seat++) await relay.manage("allowpubkey", newKey().pubkey);
  await page.goto(relay.path);
  await expect(page.getByText("Every seat is taken")).toBeVisible();

  expectStatus(422);
  await openTab(page, "Members");
  await page.getByRole("button", { name: "Add member" }).click();
  await page.getByRole("textbox", { name: "Public key" }).fill(newKey().pubkey);
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText(/member/);
});

test("a group is created, filled, edited and deleted", async ({ page, signIn }) => {
  const relay = await seedRelay(await signIn());
  const ana = await relay.addMember("Ana");
  await relay.manage("creategroup", "books", { name: "Books", about: "What we are reading" });
  const committee = async () => (await relay.manage("listgroups")).find(({ id }) => id !== "books");
  await page.goto(`${relay.path}/groups`);

  await page.getByRole("button", { name: "New group" }).click();
  await page.getByLabel("Name", { exact: true }).fill("Committee");
  await page.getByLabel("Inside").selectOption("Books");
  await page.getByRole("switch", { name: "Private" }).click();
  await checkPage(page, "group-dialog");
  await confirm(page, "Create group");
  expect(await committee()).toMatchObject({ name: "Committee", private: true, parent: "books" });

  await chooseAction(page, "Committee", "Members");
  for (const [place, isAdmin] of [
    ["Admin", true],
    ["Member", false],
  ]) {
    await page.getByLabel("Place of Ana").selectOption(place);
    await expect.poll(async () => (await committee()).admins.includes(ana.pubkey)).toBe(isAdmin);
  }
  await confirm(page, "Done");
  const groups = page.getByRole("list", { name: "Groups" }).getByRole("listitem");
  await expect(groups).toHaveText([/Books/, /CommitteePrivate.*Invite only2 members/]);
  await checkPage(page, "groups");

  await chooseAction(page, "Committee", "Edit");
  await page.getByLabel("Name", { exact: true }).fill("Organisers");
  await confirm(page, "Save");
  await chooseAction(page, "Organisers", "Delete");
  await confirm(page, "Delete group");
  expect(await committee()).toBeUndefined();
});

test("reports are dismissed, or end in an erased post or a ban", async ({ page, signIn }) => {
  const relay = await seedRelay(await signIn());
  const [ana, tomas] = [await relay.addMember("Ana"), await relay.addMember("Tomas")];
  for (const content of ["I liked the film better", "The butler did it", "Cheap watches"]) {
    const { id } = await tomas.publish({ content });
    await ana.publish({
      kind: 1984,
      content: "Not here, please",
      tags: [
        ["e", id, "spam"],
        ["p", tomas.pubkey],
      ],
    });
  }
  await page.goto(`${relay.path}/reports`);
  const item = (hasText) => page.getByRole("listitem").filter({ hasText });

  await expect(page.getByRole("link", { name: "Reports 3" })).toBeVisible();
  await expect(item("butler")).toContainText("Ana reported this post as spam");
  await checkPage(page, "reports");

  await item("film").getByRole("button", { name: "Dismiss" }).click();
  await expect(item("film")).toHaveCount(0);
  await item("butler").getByRole("button", { name: "Erase post" }).click();
  await confirm(page, "Erase post");
  expect(await ana.read({ kinds: [1] })).toHaveLength(2);
  await item("watches").getByRole("button", { name: "Erase and ban" }).click();
  await confirm(page, "Ban");

  await expect(page.getByText("Nothing to review")).toBeVisible();
  expect(await ana.read({ kinds: [1] })).toMatchObject([{ content: "I liked the film better" }]);
  expect(await relay.manage("listbannedpubkeys")).toMatchObject([{ pubkey: tomas.pubkey }]);
});

test("a reported file can be opened and erased", async ({ page, signIn }) => {
  const relay = await seedRelay(await signIn(), { plan: "basic", blossom_enabled: true });
  const ana = await relay.addMember("Ana");
  const request = (path, init) => fetch(relay.path_url.replace("ws", "http") + path, init);
  const hash = sha256("virus");
  expect((await upload({ request }, newUser(ana.secretKey), "virus")).status).toBe(201);
  await ana.publish({ kind: 1984, tags: [["x", hash, "malware"]] });
  await page.goto(`${relay.path}/reports`);

  await expect(page.getByText("Ana reported this file for harmful software")).toBeVisible();
  const link = page.getByRole("link", { name: "Open file" });
  await expect(link).toHaveAttribute("href", `http://${new URL(relay.url).host}/${hash}`);
  await checkPage(page, "reported-file");

  await page.getByRole("button", { name: "Erase file" }).click();
  await confirm(page, "Erase");
  await expect(page.getByText("Nothing to review")).toBeVisible();
  expect((await request(`/${hash}`)).status).toBe(404);
});
