import type { Readable } from "node:stream";
import type { WebSocket } from "ws";
import { createGuard, type GuardPolicy, parseTarget } from "./guard.ts";
import { HTTP_PROTOCOLS, type HttpRequest, type HttpResponse, streamHttp } from "./guarded-http.ts";
import { openSocket, SOCKET_PROTOCOLS, type SocketLimits } from "./guarded-socket.ts";
import { OutboundError } from "./outbound-error.ts";
import { dnsResolver, type Resolver, systemResolver } from "./resolvers.ts";

export interface DiallerOptions extends GuardPolicy {
  resolve?: Resolver;
}

/** The one way out to an address that someone typed. Every failure is an `OutboundError`. */
export interface Dialler {
  /** What would stop a connection, found without making one. */
  check(url: string): Promise<OutboundError | undefined>;
  fetch(url: string, request: HttpRequest): Promise<HttpResponse<Buffer>>;
  /** The limits hold while the body is read. Read it to its end or destroy it. */
  stream(url: string, request: HttpRequest): Promise<HttpResponse<Readable>>;
  socket(url: string, limits: SocketLimits): Promise<WebSocket>;
}

export function createDialler(options: DiallerOptions): Dialler {
  const resolve = options.resolve ?? (options.allowPrivate ? systemResolver : dnsResolver());
  const guard = createGuard(options, resolve);
  return {
    async check(url) {
      try {
        await guard(parseTarget(url, [...HTTP_PROTOCOLS, ...SOCKET_PROTOCOLS]));
        return undefined;
      } catch (error) {
        if (error instanceof OutboundError) return error;
        throw error;
      }
    },
    async fetch(url, request) {
      const response = await streamHttp(guard, url, request);
      return { ...response, body: Buffer.concat(await response.body.toArray()) };
    },
    stream: (url, request) => streamHttp(guard, url, request),
    socket: (url, limits) => openSocket(guard, url, limits),
  };
}
