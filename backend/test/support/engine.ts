import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import pino from "pino";
import { request as httpRequest } from "undici";
import { afterAll, beforeAll, inject } from "vitest";
import { createDiallers } from "../../src/cli/diallers.ts";
import { packagePaths } from "../../src/cli/package-paths.ts";
import { mergePatch } from "../../src/engine/relays/merge-patch.ts";
import { startEngine } from "../../src/engine/start-engine.ts";
import { clockFrom } from "../../src/nostr/clock.ts";
import { newUser } from "./engine-keys.ts";
import { TestSocket } from "./engine-socket.ts";
import { newDatabase } from "./postgres.ts";

const API_HOST = "api.test";

let relays = 0;

/**
 * A real engine on a free port, in a temporary folder and, in the `postgres` project, on a database
 * of its own. Its clock follows the real one.
 */
export class TestEngine {
  /** The key on API_WHITELIST. */
  operator = newUser();
  /** Seconds by which the clock is ahead. */
  skew = 0;
  clock = clockFrom(() => Date.now() + this.skew * 1000);
  /** What was logged at the error level. */
  errors = [];
  #sockets = new Set();

  /** `options` go to `startEngine`. */
  constructor(readonly options = {}) {}

  async start() {
    this.dataDir ??= mkdtempSync(join(tmpdir(), "moorage-engine-"));
    this.databaseUrl ??= await newDatabase(inject("postgresUrl"));
    this.running = await startEngine({
      host: "127.0.0.1",
      port: 0,
      dataDir: this.dataDir,
      mediaDir: join(this.dataDir, "media"),
      diallers: createDiallers(true),
      databaseUrl: this.databaseUrl,
      threadsDir: packagePaths.threads,
      migrationsDir: packagePaths.migrations,
      clock: this.clock,
      log: pino({ level: "error" }, { write: (line) => this.errors.push(JSON.parse(line)) }),
      apiHost: API_HOST,
      apiWhitelist: [this.operator.pubkey],
      rateLimits: false,
      trustedProxies: [],
      pathRouting: true,
      ...this.options,
    });
    this.port = this.running.port;
    return this;
  }

  async restart() {
    await this.running.close();
    await this.start();
  }

  async close() {
    for (const socket of this.#sockets) socket.close();
    await this.running.close();
    rmSync(this.dataDir, { recursive: true, force: true });
  }

  /** An HTTP request with any Host. Gives `{status, headers, bytes, text, json}`. */
  async request(host, path, { method = "GET", headers, body } = {}) {
    const url = `http://127.0.0.1:${this.port}${path}`;
    const response = await httpRequest(url, { method, headers: { host, ...headers }, body });
    const bytes = Buffer.from(await response.body.arrayBuffer());
    const text = bytes.toString();
    const isJson = /[/+]json/.test(response.headers["content-type"]) && text;
    const json = isJson ? JSON.parse(text) : undefined;
    return { status: response.statusCode, headers: response.headers, bytes, text, json };
  }

  /** A signed call to the control API. Bytes and text go as they are, and anything else as JSON. */
  control(method, path, content) {
    const isRaw = content === undefined || typeof content === "string" || Buffer.isBuffer(content);
    const body = isRaw ? content : JSON.stringify(content);
    const signed = { url: `http://${API_HOST}${path}`, method, body };
    const authorization = this.operator.authorise(signed, this.clock.seconds());
    return this.request(API_HOST, path, { method, body, headers: { authorization } });
  }

  /** A socket to any Host, authenticated as each of `users`. */
  async connect(host, { users = [], path = "", headers } = {}) {
    const socket = await TestSocket.open(`ws://127.0.0.1:${this.port}${path}`, {
      headers: { host, ...headers },
      relayUrl: `ws://${host}${path}`,
      clock: this.clock,
    });
    this.#sockets.add(socket);
    for (const user of users) await socket.auth(user);
    return socket;
  }

  /** A members-only relay with groups and management, whose `owner` manages it. `patch` is merged in. */
  async createRelay(patch = {}, owner = newUser()) {
    const id = `r${++relays}${owner.pubkey.slice(0, 6)}`;
    const self = newUser();
    const defaults = {
      host: `${id}.relay.test`,
      schema: id,
      secret: self.secretHex,
      info: { name: "Test relay", pubkey: owner.pubkey },
      groups: { enabled: true },
      management: { enabled: true },
      roles: { admin: { pubkeys: [owner.pubkey], can_manage: true, can_invite: true } },
    };
    const config = mergePatch(defaults, patch);
    expectStatus(await this.control("POST", `/relay/${id}`, config), 201);
    return new TestRelay(this, id, config, owner, self);
  }
}

function expectStatus(response, status) {
  if (response.status !== status) throw new Error(response.json?.error ?? response.text);
  return response.json;
}

export class TestRelay {
  /** `self` is the relay's own key pair. */
  constructor(
    readonly engine,
    readonly id,
    readonly config,
    readonly owner,
    readonly self,
  ) {
    this.host = config.host;
  }

  /** For clients that cannot set a Host. */
  get url() {
    return `ws://127.0.0.1:${this.engine.port}/r/${this.host.split(".")[0]}`;
  }

  get httpUrl() {
    return this.url.replace("ws", "http");
  }

  connect(...users) {
    return this.engine.connect(this.host, { users });
  }

  /** An HTTP request to the relay, whose public URL is then `http://${relay.host}${path}`. */
  request(path, options) {
    return this.engine.request(this.host, path, options);
  }

  async information() {
    return (await this.request("/", { headers: { accept: "application/nostr+json" } })).json;
  }

  async patch(patch) {
    expectStatus(await this.engine.control("PATCH", `/relay/${this.id}`, patch), 200);
  }

  /** A NIP-86 method through the control API. Gives its result or throws its error. */
  async manage(method, ...params) {
    const request = { method, params, actor: this.owner.pubkey };
    const response = await this.engine.control("POST", `/relay/${this.id}/manage`, request);
    return expectStatus(response, 200).result;
  }

  /** A new member, with a `socket` that is authenticated as them. */
  async addMember() {
    const user = newUser();
    await this.manage("allowpubkey", user.pubkey);
    return { ...user, socket: await this.connect(user) };
  }
}

/** One engine for all the tests of a file, which keep apart by making a relay each. */
export function useEngine(options) {
  const engine = new TestEngine(options);
  beforeAll(() => engine.start());
  afterAll(() => engine.close());
  return engine;
}
