import { createHash, randomBytes } from "node:crypto";
import { nowSeconds } from "../../bench/data/keys.ts";
import type { Random } from "../../bench/data/random.ts";
import { encodeAuthHeader } from "../../src/nostr/http-auth.ts";
import { askRelay } from "../rig/api.ts";
import type { Rig } from "../rig/rig.ts";
import type { Workload } from "./workload.ts";

const LARGEST_BYTES = 200_000;

const sha256 = (bytes: Buffer) => createHash("sha256").update(bytes).digest("hex");

/** Blossom uploads. One that was accepted is served whole; any other is whole or absent. */
export class Uploads implements Workload {
  readonly pauseMillis = 100;
  readonly #sent: string[] = [];
  readonly #accepted = new Set<string>();

  constructor(
    private readonly rig: Rig,
    private readonly random: Random,
  ) {}

  get acknowledged(): number {
    return this.#accepted.size;
  }

  async step(): Promise<void> {
    const body = randomBytes(100 + this.random.below(LARGEST_BYTES));
    const hash = sha256(body);
    const tags = [
      ["t", "upload"],
      ["x", hash],
      ["expiration", String(nowSeconds() + 600)],
    ];
    const token = this.rig.admin.key.sign({ kind: 24242, tags, content: "Upload" });
    const headers = { authorization: encodeAuthHeader(token) };
    this.#sent.push(hash);
    const answer = await askRelay(this.rig.community, "/upload", { method: "PUT", headers, body });
    if (answer.status >= 300) throw new Error(`an upload gave ${answer.status} ${answer.body}`);
    this.#accepted.add(hash);
  }

  async audit(): Promise<string[]> {
    const faults: string[] = [];
    for (const hash of this.#sent) {
      const { status, body } = await askRelay(this.rig.community, `/${hash}`);
      const isAbsent = status === 404 && !this.#accepted.has(hash);
      if (!isAbsent && sha256(body) !== hash) faults.push(`blob ${hash} is lost or damaged`);
    }
    return faults;
  }
}
