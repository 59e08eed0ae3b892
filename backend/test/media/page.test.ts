import { expect, test } from "vitest";
import { useEngine } from "../support/engine.ts";

const engine = useEngine();

test("a browser sees the relay's name, icon, address and how to join", async () => {
  const info = { name: "Book club", description: "Monthly", icon: "https://club.test/i.png" };
  const relay = await engine.createRelay({ info });
  const { text, headers } = await relay.request("/");
  expect(headers).toMatchObject({ "content-type": "text/html; charset=UTF-8", vary: "Accept" });
  for (const part of [...Object.values(info), `ws://${relay.host}`, "You need an invite"]) {
    expect(text).toContain(part);
  }
  await relay.patch({ policy: { public_join: true } });
  expect((await relay.request("/")).text).toContain("Anyone can join");
  await relay.patch({ admission: { payments_url: "https://club.test/join" } });
  expect((await relay.request("/")).text).toContain('href="https://club.test/join"');
});

test("the owner's text stays text", async () => {
  const markup = '"><script>alert(1)</script>';
  const info = { name: markup, description: markup, icon: `https://club.test/${markup}` };
  const { text, headers } = await (await engine.createRelay({ info })).request("/");
  expect(text).not.toContain("<script");
  expect(text).toContain("&quot;&gt;&lt;script&gt;");
  expect(headers["content-security-policy"]).toMatch(/^default-src 'none'/);
});
