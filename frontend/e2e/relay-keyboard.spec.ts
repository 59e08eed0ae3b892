import { npubEncode } from "nostr-tools/nip19";
import { newKey, newSubdomain } from "../../backend/test/support/api-client.ts";
import { expect, test } from "./support/fixtures.ts";

/** Fails if the Tab key never gets there. */
async function tabTo(page, target) {
  await expect(target).toBeVisible();
  const isFocused = () => target.evaluate((element) => element === document.activeElement);
  for (let presses = 0; presses < 50 && !(await isFocused()); presses++) {
    await page.keyboard.press("Tab");
  }
  await expect(target).toBeFocused();
}

test("a relay can be created and run with the keyboard alone", async ({ page, signIn }) => {
  const { keyboard } = page;
  const activate = async (role, name) => {
    await tabTo(page, page.getByRole(role, { name, exact: true }));
    await keyboard.press("Enter");
  };
  await signIn();
  await page.goto("/app");

  await activate("button", "Skip to content");
  await expect(page.getByRole("main")).toBeFocused();
  await activate("link", "Create a relay");
  await expect(page.getByLabel("Name", { exact: true })).toBeFocused();
  await keyboard.type(newSubdomain());
  await tabTo(page, page.getByRole("radio", { name: "Free" }));
  await keyboard.press("ArrowRight");
  await expect(page.getByRole("radio", { name: "Basic" })).toBeChecked();
  await keyboard.press("ArrowLeft");
  await activate("button", "Create relay");

  await activate("link", "Members");
  await activate("button", "Add member");
  await expect(page.getByRole("textbox", { name: "Public key" })).toBeFocused();
  const npub = npubEncode(newKey().pubkey);
  await keyboard.insertText(npub);
  await keyboard.press("Enter");
  await expect(page.getByRole("button", { name: "Add member" })).toBeFocused();

  const actions = page.getByRole("button", { name: `Actions for ${npub.slice(0, 10)}` });
  await tabTo(page, actions);
  await keyboard.press("Enter");
  await expect(page.getByRole("menuitem", { name: "Give a name" })).toBeFocused();
  await keyboard.press("ArrowDown");
  await expect(page.getByRole("menuitem", { name: "Change roles" })).toBeFocused();
  await keyboard.press("ArrowDown");
  await keyboard.press("Enter");
  await expect(page.getByRole("button", { name: "Cancel" })).toBeFocused();
  await keyboard.press("Escape");
  await expect(actions).toBeFocused();

  await activate("link", "Settings");
  await activate("link", "Access and features");
  const notifications = page.getByRole("switch", { name: "Notifications" });
  await tabTo(page, notifications);
  await keyboard.press("Space");
  await expect(page.getByText("Notifications: off")).toBeVisible();
  await expect(notifications).toBeFocused();
});
