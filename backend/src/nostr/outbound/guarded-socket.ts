import type { LookupFunction } from "node:net";
import { WebSocket } from "ws";
import { unlessAborted, withDeadline } from "./deadline.ts";
import { type Guard, parseTarget } from "./guard.ts";
import { asOutboundError, tooSlow } from "./outbound-error.ts";

export interface SocketLimits {
  /** For DNS and the handshake. */
  timeoutMs: number;
  /** For each message. A larger one ends the connection. */
  maxBytes: number;
}

export const SOCKET_PROTOCOLS = ["wss:", "ws:"];

function dial(url: URL, lookup: LookupFunction, maxPayload: number) {
  const options = {
    lookup,
    autoSelectFamily: true,
    maxPayload,
    perMessageDeflate: false,
    followRedirects: false,
    // One message a turn of the event loop, so that a flood cannot hold it.
    allowSynchronousEvents: false,
  };
  const socket = new WebSocket(url, options);
  const opened = new Promise<WebSocket>((resolve, reject) => {
    // This listener stays: later errors are followed by `close`, which is all a caller needs.
    socket.on("error", (error) => reject(asOutboundError(error, url)));
    socket.once("open", () => {
      socket.pause();
      resolve(socket);
    });
  });
  return { socket, opened };
}

/** An open WebSocket, paused so that no message is lost: add listeners, then `resume()`. */
export async function openSocket(
  guard: Guard,
  address: string,
  limits: SocketLimits,
): Promise<WebSocket> {
  const url = parseTarget(address, SOCKET_PROTOCOLS);
  return withDeadline(limits.timeoutMs, async (signal) => {
    const lookup = await unlessAborted(guard(url), signal);
    if (!lookup) throw tooSlow(url);
    const { socket, opened } = dial(url, lookup, limits.maxBytes);
    if (await unlessAborted(opened, signal)) return socket;
    socket.terminate();
    throw tooSlow(url);
  });
}
