import type { Readable } from "node:stream";
import { finalizeEvent } from "nostr-tools/pure";
import { type Dispatcher, Pool } from "undici";
import type { Clock } from "../../nostr/clock.ts";
import { authTemplate, encodeAuthHeader } from "../../nostr/http-auth.ts";
import { ApiError } from "../api/api-error.ts";

const ANSWER_TIMEOUT_MS = 10_000;
const TRANSFER_TIMEOUT_MS = 600_000;

export interface ControlOptions {
  /** The control API as the engine knows it, which gives the Host header and NIP-98's URL. */
  url: string;
  /** The origin to dial, where that host name does not lead to the engine. */
  connectTo?: string;
  secretKey: Uint8Array;
  clock: Clock;
}

export interface ControlRequest {
  method: "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
  path: string;
  json?: unknown;
  upload?: Readable;
  /** Exports and imports go at their user's pace. */
  slow?: boolean;
}

/** Signed HTTP requests to an engine's control API. */
export class ControlConnection {
  readonly #pool: Pool;

  constructor(private readonly options: ControlOptions) {
    const origin = new URL(options.connectTo ?? options.url);
    // RFC 6761 keeps these names for loopback, though many resolvers do not know it.
    if (origin.hostname.endsWith(".localhost")) origin.hostname = "127.0.0.1";
    this.#pool = new Pool(origin.origin, { connectTimeout: ANSWER_TIMEOUT_MS / 2 });
  }

  async send(request: ControlRequest): Promise<Dispatcher.ResponseData> {
    const { method, path, json, upload, slow } = request;
    const { secretKey, clock } = this.options;
    const url = new URL(this.options.url.replace(/\/+$/, "") + path);
    const body = json === undefined ? undefined : JSON.stringify(json);
    const auth = finalizeEvent(
      authTemplate({ url: url.href, method, body }, clock.seconds()),
      secretKey,
    );
    const timeout = slow ? TRANSFER_TIMEOUT_MS : ANSWER_TIMEOUT_MS;
    try {
      return await this.#pool.request({
        method,
        path: url.pathname + url.search,
        headers: {
          host: url.host,
          authorization: encodeAuthHeader(auth),
          "content-type": upload ? "application/x-ndjson" : "application/json",
        },
        body: upload ?? body,
        headersTimeout: timeout,
        bodyTimeout: timeout,
      });
    } catch (error) {
      throw unreachable(error);
    }
  }

  close(): Promise<void> {
    return this.#pool.destroy();
  }
}

/** Tenants read this, so it gives the kind of failure and not the engine's address. */
export function unreachable(error: unknown): ApiError {
  const code = error instanceof Error && "code" in error ? ` (${error.code})` : "";
  return new ApiError(
    "unavailable",
    `The relay engine could not be reached${code}. Try again soon.`,
  );
}
