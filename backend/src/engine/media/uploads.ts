import type { Context } from "hono";
import { isHex32, isRecord } from "../../nostr/event.ts";
import type { Dialler } from "../../nostr/outbound/dialler.ts";
import { OutboundError } from "../../nostr/outbound/outbound-error.ts";
import { parseJsonBody, readBody } from "../http/read-body.ts";
import type { RelayEnv } from "../http/visit.ts";
import { isMember } from "../members/roster.ts";
import {
  MAX_BLOB_BYTES,
  requireFit,
  roomFor,
  storageFull,
  tooLarge,
  whileFitting,
} from "./allowance.ts";
import { descriptor } from "./descriptor.ts";
import type { Library } from "./library.ts";
import { typeOf } from "./media-types.ts";
import { refuse } from "./refuse.ts";
import { requestBody } from "./request-body.ts";
import { type Bytes, stage } from "./stage.ts";
import { requireCovered, requireToken, type Token } from "./token.ts";

type Call = Context<RelayEnv>;

interface Source {
  body: Bytes;
  type: string | undefined;
  /** Zero where it is not announced. */
  size: number;
  /** Throws where the body is not the one that was promised. */
  checkHash(hash: string): void;
}

/** Uploads under way are not yet counted as storage, so their number is bounded instead. */
const UPLOADS_A_RELAY = 64;
const UPLOADS_A_MEMBER = 20;
const MIRROR = { timeoutMs: 5 * 60_000, maxBytes: MAX_BLOB_BYTES, maxRedirects: 5 };

function requireMember(c: Call, { pubkey }: Token) {
  if (!isMember(c.env.visit.relay.state, pubkey)) throw refuse(403, "only members may upload here");
}

async function memberToken(c: Call): Promise<Token> {
  const token = await requireToken(c, "upload");
  requireMember(c, token);
  return token;
}

function declaredHash(c: Call): string | undefined {
  const hash = c.req.header("X-SHA-256")?.toLowerCase();
  if (hash !== undefined && !isHex32(hash)) throw refuse(400, "X-SHA-256 must be 64 hex digits");
  return hash;
}

function mirrorFailure(error: unknown): unknown {
  if (!(error instanceof OutboundError)) return error;
  if (error.reason === "too-large") return tooLarge();
  return refuse(error.reason === "refused" ? 400 : 502, error.message);
}

/** BUD-02, BUD-04 and BUD-06. */
export class Uploads {
  readonly #underWay = new Set<{ relay: number; pubkey: string }>();

  constructor(
    private readonly library: Library,
    private readonly dialler: Dialler,
  ) {}

  async preflight(c: Call): Promise<Response> {
    const token = await memberToken(c);
    const hash = declaredHash(c);
    // Flotilla probes with a token that names no blob, and on a refusal stores media elsewhere.
    if (hash && token.hashes.length > 0) requireCovered(token, hash);
    const size = c.req.header("X-Content-Length") ?? (token.hashes.length > 0 ? undefined : "0");
    if (size === undefined) throw refuse(411, "X-Content-Length is missing");
    if (!/^\d+$/.test(size)) throw refuse(400, "X-Content-Length must be a number of bytes");
    // For that reason a full relay passes the probe too, and refuses the upload where it is seen.
    const room = token.hashes.length > 0 ? await roomFor(c.env.visit.relay, hash) : Infinity;
    requireFit(Number(size), room);
    return c.body(null, 200);
  }

  async upload(c: Call): Promise<Response> {
    const token = await memberToken(c);
    const declared = declaredHash(c);
    requireCovered(token, declared ?? token.hashes[0] ?? "");
    const source = {
      body: requestBody(c.env.incoming),
      type: c.req.header("Content-Type"),
      size: Number(c.req.header("Content-Length") ?? 0),
      checkHash(hash: string) {
        if (declared && declared !== hash) throw refuse(409, "X-SHA-256 is not the body's hash");
        requireCovered(token, hash);
      },
    };
    return this.#counted(c, token, () => this.#receive(c, token, source, declared));
  }

  async mirror(c: Call): Promise<Response> {
    const token = await memberToken(c);
    requireCovered(token, token.hashes[0] ?? "");
    const request = parseJsonBody(await readBody(c.env.incoming));
    const url = isRecord(request) ? request.url : undefined;
    if (typeof url !== "string") throw refuse(400, "the body must be a JSON object with a url");
    return this.#counted(c, token, () => this.#download(c, token, url)).catch((error) => {
      throw mirrorFailure(error);
    });
  }

  async #download(c: Call, token: Token, url: string) {
    const { status, headers, body } = await this.dialler.stream(url, MIRROR);
    const checkHash = (hash: string) => {
      if (!token.hashes.includes(hash)) throw refuse(409, "that file is not the token's blob");
    };
    try {
      if (status !== 200) throw refuse(502, `that address answered ${status}`);
      const type = headers["content-type"]?.toString();
      const size = Number(headers["content-length"] ?? 0);
      return await this.#receive(c, token, { body, type, size, checkHash });
    } finally {
      body.destroy();
    }
  }

  async #counted(c: Call, { pubkey }: Token, work: () => Promise<Response>) {
    const upload = { relay: c.env.visit.relay.key, pubkey };
    const others = [...this.#underWay].filter(({ relay }) => relay === upload.relay);
    const own = others.filter((other) => other.pubkey === pubkey);
    if (others.length >= UPLOADS_A_RELAY || own.length >= UPLOADS_A_MEMBER) {
      throw refuse(429, "too many uploads are under way; try again shortly");
    }
    this.#underWay.add(upload);
    return work().finally(() => this.#underWay.delete(upload));
  }

  async #receive(c: Call, token: Token, source: Source, expected = token.hashes[0]) {
    const { visit } = c.env;
    const room = await roomFor(visit.relay, expected);
    requireFit(source.size, room);
    return this.library.withStagingPath(async (path) => {
      const file = await stage(whileFitting(source.body, room), path);
      source.checkHash(file.hash);
      const type = await typeOf(path, source.type);
      // A ban may have come while the body did.
      requireMember(c, token);
      const outcome = await this.library.add(visit.relay, file, type, token.pubkey);
      if (outcome === "full") throw storageFull();
      const blob = await visit.relay.store.getBlob(file.hash);
      if (!blob) throw refuse(409, "the blob was deleted as it arrived");
      return c.json(descriptor(visit, blob), outcome === "added" ? 201 : 200);
    });
  }
}
