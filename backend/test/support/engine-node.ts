import { rmSync } from "node:fs";
import { TestEngine, TestRelay } from "./engine.ts";
import { freePort } from "./free-port.ts";
import { runService, temporaryFolder } from "./run-moorage.ts";

/** A `moorage engine` process, driven like a `TestEngine`. `options` are its environment. */
export class EngineNode extends TestEngine {
  async start() {
    this.dataDir = temporaryFolder();
    this.port = await freePort();
    this.process = await runService(["engine"], {
      cwd: this.dataDir,
      probeUrl: `http://127.0.0.1:${this.port}/healthz`,
      env: {
        ENGINE_PORT: String(this.port),
        DATA_DIR: this.dataDir,
        API_HOST: "api.test",
        API_WHITELIST: this.operator.pubkey,
        RATE_LIMITS: "off",
        ...this.options,
      },
    });
    return this;
  }

  async close() {
    await this.process.halt();
    rmSync(this.dataDir, { recursive: true, force: true });
  }

  async readiness() {
    return (await this.request("any.test", "/readyz")).status;
  }

  /** The same relay, as this node serves it. */
  serving({ id, config, owner, self }) {
    return new TestRelay(this, id, config, owner, self);
  }
}

/** Two nodes that start at the same moment. */
export function startNodes(url, env = {}) {
  const start = () => new EngineNode({ ENGINE_DATABASE_URL: url, ...env }).start();
  return Promise.all([start(), start()]);
}
