import type { EventEmitter } from "node:events";
import type { IncomingMessage } from "node:http";
import type { Duplex } from "node:stream";
import { WebSocketServer } from "ws";
import { EventHub } from "./event-hub.ts";
import { EventShelf } from "./event-shelf.ts";
import { RelayVisitor, type VisitorOptions } from "./relay-visitor.ts";

export interface SandboxRelayOptions extends VisitorOptions {
  /** An SQLite file, or `:memory:`. */
  file: string;
}

/** An open relay that stands in for the public ones: DMs, relay lists and wallet traffic. */
export interface SandboxRelay {
  hub: EventHub;
  /** Serves WebSocket upgrades of an HTTP server at `path`. */
  attach(server: EventEmitter, path: string): void;
  close(): void;
}

const MAX_MESSAGE_BYTES = 256 * 1024;

export function createSandboxRelay(options: SandboxRelayOptions): SandboxRelay {
  const shelf = new EventShelf(options.file);
  const hub = new EventHub(shelf);
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });
  return {
    hub,
    attach(server, path) {
      server.on("upgrade", (request: IncomingMessage, socket: Duplex, head: Buffer) => {
        // Clients differ on the trailing slash.
        if (request.url?.replace(/\/?(\?.*)?$/, "") === path.replace(/\/$/, "")) {
          sockets.handleUpgrade(request, socket, head, (accepted) => {
            new RelayVisitor(accepted, hub, options).serve();
          });
        } else if (server.listenerCount("upgrade") === 1) {
          socket.destroy();
        }
      });
    },
    close() {
      for (const socket of sockets.clients) socket.terminate();
      sockets.close();
      shelf.close();
    },
  };
}
