import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { freePort } from "../../test/support/free-port.ts";
import { Key, randomHex } from "../data/keys.ts";
import { type Call, HttpConnection } from "../load/http.ts";

/** As seen from the bundle, which is in .cache/. */
const COMMAND = fileURLToPath(new URL("../dist/moorage.js", import.meta.url));
const CONTROL_HOST = "engine.internal";
const START_MILLIS = 60_000;

const everyProduct = new Set<Product>();

/** Ends every product that was started, and removes its data. */
export function discardProducts(): void {
  for (const product of everyProduct) product.discard();
}

/** `moorage start` as a deployment runs it, with only the rate limits off. */
export class Product {
  readonly admin = new Key();
  readonly dataDir = mkdtempSync(join(tmpdir(), "moorage-bench-"));
  readonly url: string;
  readonly api: HttpConnection;
  readonly #control: HttpConnection;
  readonly #env: NodeJS.ProcessEnv;
  #child: ChildProcess | undefined;

  private constructor(
    readonly port: number,
    readonly enginePort: number,
    settings: NodeJS.ProcessEnv,
  ) {
    this.url = `http://127.0.0.1:${port}`;
    this.api = new HttpConnection(port);
    this.#control = new HttpConnection(enginePort);
    this.#env = {
      NODE_OPTIONS: process.env.NODE_OPTIONS,
      PUBLIC_URL: this.url,
      PORT: String(port),
      ENGINE_PORT: String(enginePort),
      DATA_DIR: this.dataDir,
      ENCRYPTION_SECRET: randomHex(16),
      ADMINS: this.admin.pubkey,
      API_WHITELIST: this.admin.pubkey,
      RATE_LIMITS: "off",
      ...settings,
    };
    everyProduct.add(this);
  }

  static async launch(settings: NodeJS.ProcessEnv = {}): Promise<Product> {
    const product = new Product(await freePort(), await freePort(), settings);
    await product.start();
    return product;
  }

  get pid(): number | undefined {
    return this.#child?.pid;
  }

  /** Resolves when /readyz says that both halves can write. */
  async start(): Promise<void> {
    const child = spawn(process.execPath, [COMMAND, "start"], {
      cwd: this.dataDir,
      env: this.#env,
    });
    this.#child = child;
    let output = "";
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (text) => {
        output = (output + text).slice(-4000);
      });
    }
    const deadline = performance.now() + START_MILLIS;
    const isReady = () => this.api.json({ path: "/readyz", headers: {} }).catch(() => false);
    while (!(await isReady())) {
      const hasFailed = child.exitCode !== null || performance.now() > deadline;
      if (hasFailed) throw new Error(`Moorage did not start:\n${output}`);
      await sleep(10);
    }
  }

  async stop(): Promise<void> {
    if (this.#child?.kill()) await once(this.#child, "exit");
  }

  discard(): void {
    this.#child?.kill("SIGKILL");
    rmSync(this.dataDir, { recursive: true, force: true, maxRetries: 3 });
    everyProduct.delete(this);
  }

  controlCall(method: "GET" | "POST", path: string, body?: object): Call {
    const authorization = this.admin.authorise(`http://${CONTROL_HOST}${path}`, method);
    return { method, path, body, headers: { host: CONTROL_HOST, authorization } };
  }

  /** Through the control API. The id is also the first label of its host. */
  async createRelay(config: object): Promise<URL> {
    const id = `bench${randomHex(8)}`;
    const host = `${id}.localhost`;
    const body = { host, schema: id, secret: randomHex(32), ...config };
    await this.#control.json(this.controlCall("POST", `/relay/${id}`, body));
    return new URL(`ws://${host}:${this.enginePort}`);
  }
}
