import { createHash } from "node:crypto";
import { once } from "node:events";
import { chmodSync, realpathSync, rmSync } from "node:fs";
import { createServer, type IncomingMessage, request } from "node:http";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { z } from "zod";
import type { Directory } from "../../engine/relays/directory.ts";
import { importEvents } from "../../engine/transfer/import-events.ts";
import { messageOf, OperatorError } from "../operator-error.ts";
import { findNamed } from "./find-named.ts";

/** The least that a system allows for a socket's path. */
const MAX_PATH_BYTES = 103;

const Report = z.object({
  relay: z.string(),
  imported: z.number(),
  duplicates: z.number(),
  rejected: z.number(),
  errors: z.array(z.object({ line: z.number(), error: z.string() })),
});

export type Report = z.output<typeof Report>;
type Bytes = AsyncIterable<Uint8Array>;

export function noSuchRelay(name: string): OperatorError {
  return new OperatorError(
    `No relay has the id, schema, host or subdomain "${name}". Check DATA_DIR and CONFIG.`,
  );
}

export async function importInto(directory: Directory, name: string, file: Bytes): Promise<Report> {
  const identity = await findNamed(directory.store, name);
  const relay = identity && (await directory.find({ id: identity.id }));
  if (!relay) throw noSuchRelay(name);
  return { relay: relay.state.config.host, ...(await importEvents(relay, file)) };
}

function socketPath(dataDir: string): string {
  const path = join(realpathSync(dataDir), "engine.sock");
  if (Buffer.byteLength(path) <= MAX_PATH_BYTES) return path;
  const hash = createHash("sha256").update(path).digest("hex").slice(0, 16);
  return join(tmpdir(), `moorage-${hash}.sock`);
}

/**
 * Lets `moorage import` hand its file to this engine, which holds the relays' state in memory and
 * so must be SQLite's only writer. Only the user that the engine runs as can connect.
 */
export async function acceptImports(dataDir: string, directory: Directory): Promise<() => void> {
  const server = createServer({ requestTimeout: 0 }, async (incoming, outgoing) => {
    const name = new URLSearchParams(incoming.url?.slice(2)).get("relay") ?? "";
    const file = incoming.iterator({ destroyOnReturn: false });
    const answer = await importInto(directory, name, file).catch(messageOf);
    outgoing.end(JSON.stringify(answer));
  });
  const path = socketPath(dataDir);
  rmSync(path, { force: true });
  await once(server.listen(path), "listening");
  chmodSync(path, 0o600);
  return () => server.close().closeAllConnections();
}

export async function importThroughEngine(dataDir: string, name: string, file: Bytes) {
  const socket = connect(socketPath(dataDir));
  await once(socket, "connect").catch((error) => {
    throw new OperatorError(
      `${dataDir} is in use, by another import or an engine that cannot be reached (${error.code}).`,
    );
  });
  const path = `/?${new URLSearchParams({ relay: name })}`;
  // Otherwise the engine hangs up after an early refusal, and a failed write can hide it.
  const headers = { connection: "keep-alive" };
  const outgoing = request({ method: "POST", path, headers, createConnection: () => socket });
  const answered = new Promise<IncomingMessage>((resolve, reject) => {
    outgoing.once("response", resolve).on("error", reject);
  });
  // The engine may answer before the file ends, and a failure on either side ends the request.
  pipeline(file, outgoing).catch(() => {});
  const answer = await answered.then(json).catch((error) => {
    throw new OperatorError(`The import was cut short (${messageOf(error)}). Run it again.`);
  });
  socket.destroy();
  if (typeof answer === "string") throw new OperatorError(answer);
  return Report.parse(answer);
}
