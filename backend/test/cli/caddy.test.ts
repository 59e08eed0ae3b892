import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { get } from "node:https";
import { join } from "node:path";
import { Agent, request } from "undici";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { WebSocket } from "ws";
import { clockFrom } from "../../src/nostr/clock.ts";
import { newTenant } from "../support/api-client.ts";
import { TestSocket } from "../support/engine-socket.ts";
import { freePort } from "../support/free-port.ts";
import { runMoorage } from "../support/run-moorage.ts";
import { servedRelay } from "../support/synced-relay.ts";

const hasCaddy = spawnSync("caddy", ["version"]).status === 0;
if (!hasCaddy) console.warn("LEFT OUT: the Caddyfile's tests need caddy on the PATH.");

const lookup = (_host, _options, answer) => answer(null, [{ address: "127.0.0.1", family: 4 }]);

describe.runIf(hasCaddy || process.env.CI === "true")("through the Caddyfile", () => {
  let moorage;
  let caddy;
  let port;
  let ca;
  let relay;

  const fetchTls = (url, options = {}) =>
    request(url, { ...options, dispatcher: new Agent({ connect: { ca, lookup } }) });

  beforeAll(async () => {
    port = await freePort();
    const PUBLIC_URL = `https://host.example:${port}`;
    moorage = await runMoorage({
      env: {
        PUBLIC_URL,
        RELAY_DOMAIN: "host.example",
        ENCRYPTION_SECRET: "s".repeat(32),
        TRUSTED_PROXIES: "127.0.0.1",
      },
    });
    // The shipped file, kept on loopback with Caddy's own certificate authority.
    const offline = [
      "admin off",
      "local_certs",
      "skip_install_trust",
      "auto_https disable_redirects",
      "default_bind 127.0.0.1",
      `https_port ${port}`,
      `http_port ${await freePort()}`,
    ];
    const shipped = readFileSync(new URL("../../../Caddyfile", import.meta.url), "utf8");
    writeFileSync(
      join(moorage.cwd, "Caddyfile"),
      shipped.replace(/^\{$/m, `{\n${offline.join("\n")}`),
    );
    const env = {
      PATH: process.env.PATH,
      HOME: moorage.cwd,
      PUBLIC_URL,
      PLATFORM_UPSTREAM: new URL(moorage.url).host,
      ENGINE_PORT: moorage.env.ENGINE_PORT,
    };
    caddy = spawn("caddy", ["run"], { cwd: moorage.cwd, env, stdio: "ignore" });

    const reachPlatform = async () => {
      ca = readFileSync(join(moorage.cwd, ".local/share/caddy/pki/authorities/local/root.crt"));
      expect((await fetchTls(`${PUBLIC_URL}/readyz`)).statusCode).toBe(200);
    };
    await vi.waitFor(reachPlatform, { timeout: 30_000 });
    relay = await servedRelay(await newTenant(moorage));
  });
  afterAll(async () => {
    caddy.kill("SIGKILL");
    await moorage.stop();
  });

  test("a relay gets a certificate on demand, and serves WebSockets", async () => {
    const ws = new WebSocket(relay.url, { ca, lookup });
    const socket = new TestSocket(ws, relay.url, clockFrom(Date.now));
    [, socket.challenge] = await socket.next(([type]) => type === "AUTH");
    expect((await socket.auth(relay.owner)).ok).toBe(true);
    const note = await socket.post(relay.owner.sign());
    expect(await socket.query({ kinds: [1] })).toEqual([note]);
    socket.close();
  });

  test("NIP-86 signed for the public address is accepted", async () => {
    const url = relay.url.replace("wss", "https");
    const body = JSON.stringify({ method: "listallowedpubkeys", params: [] });
    const authorization = relay.owner.authorise({ url, method: "POST", body });
    const headers = { authorization, "content-type": "application/nostr+json+rpc" };
    const response = await fetchTls(url, { method: "POST", headers, body });
    expect(await response.body.json()).toMatchObject({ result: [{ pubkey: relay.owner.pubkey }] });
  });

  test("a host that we do not serve gets no certificate", async () => {
    for (const host of ["nobody.host.example", "engine.internal"]) {
      await expect(fetchTls(`https://${host}:${port}`)).rejects.toThrow(/alert/);
    }
  });

  test("the control API cannot be reached under a relay's certificate", async () => {
    const statusWith = async (headers) => {
      const options = {
        ca,
        lookup,
        host: relay.host,
        servername: relay.host,
        port,
        path: `/relay/${relay.id}/members`,
        headers,
      };
      const [response] = await once(get(options), "response");
      return response.resume().statusCode;
    };
    // The control API would answer 401.
    expect(await statusWith({ host: "engine.internal" })).toBe(421);
    expect(
      await statusWith({
        "x-forwarded-host": "engine.internal",
        forwarded: "host=engine.internal",
      }),
    ).toBe(404);
  });
});
