import { pipeline, type Readable, Transform } from "node:stream";
import { Client } from "undici";
import { unlessAborted } from "./deadline.ts";
import { type Guard, parseTarget } from "./guard.ts";
import { asOutboundError, OutboundError, tooSlow } from "./outbound-error.ts";

export interface HttpRequest {
  method?: "GET" | "HEAD" | "POST" | "PUT" | "DELETE";
  headers?: Record<string, string>;
  body?: string | Uint8Array;
  /** For everything: DNS, redirects and the last byte of the body. */
  timeoutMs: number;
  maxBytes: number;
  /** Only GET and HEAD are redirected. With the default of 0, a 3xx is the response. */
  maxRedirects?: number;
}

export interface HttpResponse<Body> {
  status: number;
  headers: Record<string, string | string[] | undefined>;
  /** Where the response came from, after redirects. */
  url: string;
  body: Body;
}

export const HTTP_PROTOCOLS = ["https:", "http:"];
const REDIRECTS = [301, 302, 303, 307, 308];

function boundedBody(source: Readable, url: URL, maxBytes: number, signal: AbortSignal): Readable {
  let bytes = 0;
  const bounded = new Transform({
    transform(chunk: Buffer, _encoding, done) {
      bytes += chunk.length;
      if (bytes > maxBytes) done(tooLarge(url, maxBytes));
      else done(null, chunk);
    },
  });
  signal.addEventListener("abort", () => bounded.destroy(tooSlow(url)), { once: true });
  source.once("error", (error) => bounded.destroy(asOutboundError(error, url)));
  // Errors reach the reader through `bounded`; the callback keeps an unread body from throwing.
  return pipeline(source, bounded, () => {});
}

function tooLarge(url: URL, maxBytes: number): OutboundError {
  return new OutboundError("too-large", `${url.host} sent more than ${maxBytes} bytes`);
}

/** One request on a connection of its own, which ends with the body. */
async function send(guard: Guard, url: URL, request: HttpRequest, signal: AbortSignal) {
  const lookup = await unlessAborted(guard(url), signal);
  if (!lookup) throw tooSlow(url);
  const client = new Client(url.origin, { connect: { lookup, autoSelectFamily: true } });
  const hangUp = () => client.destroy(() => {});
  try {
    const { method = "GET", headers, body } = request;
    const path = url.pathname + url.search;
    const response = await unlessAborted(client.request({ path, method, headers, body }), signal);
    if (!response) throw tooSlow(url);
    const bounded = boundedBody(response.body, url, request.maxBytes, signal).once("close", hangUp);
    return { status: response.statusCode, headers: response.headers, url: url.href, body: bounded };
  } catch (error) {
    hangUp();
    throw asOutboundError(error, url);
  }
}

function redirectTarget({ status, headers }: HttpResponse<unknown>, request: HttpRequest) {
  const { method = "GET", maxRedirects = 0 } = request;
  const follows = maxRedirects > 0 && ["GET", "HEAD"].includes(method);
  const { location } = headers;
  return follows && REDIRECTS.includes(status) && typeof location === "string" && location;
}

async function follow(guard: Guard, first: URL, request: HttpRequest, signal: AbortSignal) {
  let url = first;
  for (let hops = 0; hops <= (request.maxRedirects ?? 0); hops++) {
    // Headers may hold credentials, which are for the first origin alone.
    const headers = url.origin === first.origin ? request.headers : undefined;
    const response = await send(guard, url, { ...request, headers }, signal);
    const location = redirectTarget(response, request);
    if (!location) return response;
    response.body.destroy();
    url = parseTarget(location, url.protocol === "https:" ? ["https:"] : HTTP_PROTOCOLS, url);
  }
  throw new OutboundError("refused", `${first.host} redirects too many times`);
}

export async function streamHttp(
  guard: Guard,
  address: string,
  request: HttpRequest,
): Promise<HttpResponse<Readable>> {
  const url = parseTarget(address, HTTP_PROTOCOLS);
  const deadline = new AbortController();
  const timer = setTimeout(() => deadline.abort(), request.timeoutMs);
  try {
    const response = await follow(guard, url, request, deadline.signal);
    response.body.once("close", () => clearTimeout(timer));
    const announced = request.method === "HEAD" ? 0 : Number(response.headers["content-length"]);
    if (announced > request.maxBytes) {
      response.body.destroy();
      throw tooLarge(url, request.maxBytes);
    }
    return response;
  } catch (error) {
    clearTimeout(timer);
    throw error;
  }
}
