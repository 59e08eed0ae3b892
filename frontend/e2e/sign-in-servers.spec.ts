import { freePort } from "../../backend/test/support/free-port.ts";
import { ageAuthHeader, expectSignedInAs, storedValues } from "./support/browser-session.ts";
import { checkPage } from "./support/check-page.ts";
import { expect, test } from "./support/fixtures.ts";
import { CLIENT_ID, startKeycast } from "./support/keycast-server.ts";
import { startNoas } from "./support/noas-server.ts";

/** Outside the sandbox, the page may reach only the servers that the operator has named. */
async function realDeployment() {
  const PORT = String(await freePort());
  return { PORT, PUBLIC_URL: `http://127.0.0.1:${PORT}`, ENCRYPTION_SECRET: "s".repeat(32) };
}

test("a Noas account signs in by password, with the current API and the first", async ({
  page,
  startMoorage,
  expectStatus,
}) => {
  const noas = await startNoas();
  const { url } = await startMoorage({ ...(await realDeployment()), NOAS_URL: noas.url });
  const { password } = noas.user;
  async function submit(username, password) {
    await page.getByLabel("Username").fill(username);
    await page.getByLabel("Password").fill(password);
    await page.keyboard.press("Enter");
  }
  for (const status of [401, 403, 404]) expectStatus(status);

  await page.goto(`${url}/app/billing`);
  await expect(page.getByRole("link", { name: "create a key" })).toBeVisible();
  await expect(page.getByText(/sandbox|Keycast|Signer app/i)).toHaveCount(0);
  await checkPage(page, "sign-in-real");
  await page.getByRole("link", { name: "Username and password" }).click();
  await submit("unverified", password);
  await expect(page.getByRole("alert")).toContainText("Email verification required");
  await submit("alice", "wrong");
  await expect(page.getByRole("alert")).toHaveText("That username and password do not match.");
  await checkPage(page, "sign-in-noas");
  await submit(" Alice@example.com", password);
  await expectSignedInAs(page, noas.user);
  expect(JSON.stringify(noas.requests)).not.toContain(password);

  noas.legacy = true;
  await page.getByRole("button", { name: "Sign out" }).click();
  await expect(page).toHaveURL(/sign-in/);
  await page.goto(`${url}/app/sign-in/password?next=/app/billing`);
  await submit("alice", password);
  await expectSignedInAs(page, noas.user);
  noas.close();
});

test("Keycast signs in with PKCE, refreshes its token, and signs out once that is revoked", async ({
  page,
  startMoorage,
  expectStatus,
}) => {
  const keycast = await startKeycast();
  const { url } = await startMoorage({
    ...(await realDeployment()),
    KEYCAST_URL: keycast.url,
    KEYCAST_CLIENT_ID: CLIENT_ID,
  });
  const start = () => page.getByRole("button", { name: "Keycast" }).click();
  const back = () => page.getByRole("link", { name: "Other ways" }).click();
  async function signAfterExpiry() {
    keycast.accessTokens.clear();
    await ageAuthHeader(page);
    await page.reload();
  }
  for (const status of [400, 401]) expectStatus(status);
  await page.goto(`${url}/app/billing`);

  await test.step("a refusal and a foreign state both stop it", async () => {
    keycast.behaviour.consents = false;
    await start();
    await expect(page.getByRole("alert")).toContainText("You did not allow the sign-in");
    await checkPage(page, "sign-in-keycast");
    await back();
    Object.assign(keycast.behaviour, { consents: true, state: () => "foreign" });
    await start();
    await expect(page.getByRole("alert")).toContainText("not started in this tab");
    await back();
  });

  await test.step("a server that returns no state signs in, and leads to the wanted page", async () => {
    keycast.behaviour.state = () => undefined;
    await start();
    await expectSignedInAs(page, keycast.user);
    const [refreshToken] = keycast.refreshTokens.keys();
    expect((await storedValues(page)).join()).not.toContain(refreshToken);
  });

  await test.step("each refresh uses the token that the last one gave", async () => {
    for (const count of [1, 2]) {
      await signAfterExpiry();
      await expectSignedInAs(page, keycast.user);
      expect(keycast.requests.filter(({ body }) => body.refresh_token)).toHaveLength(count);
    }
  });

  keycast.refreshTokens.clear();
  await signAfterExpiry();
  await expect(page.getByText("Your sign-in has ended")).toBeVisible();
  await expect(page).toHaveURL(/next=%2Fapp%2Fbilling/);
  expect(await storedValues(page)).toEqual([]);
  keycast.close();
});
