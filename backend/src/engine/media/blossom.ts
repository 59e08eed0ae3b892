import type { Context } from "hono";
import { HTTPException } from "hono/http-exception";
import type { Feature } from "../feature.ts";
import type { FeatureParts } from "../features.ts";
import type { RelayEnv } from "../http/visit.ts";
import { deleteBlob, listBlobs } from "./manage-blobs.ts";
import { refuse } from "./refuse.ts";
import { reportBlob } from "./report-blob.ts";
import { serveBlob } from "./serve-blob.ts";
import { Uploads } from "./uploads.ts";

type Handler = (c: Context<RelayEnv>) => Promise<Response>;

const BLOB_PATH = "/:name{[0-9a-fA-F]{64}(?:\\.[\\w.+-]*)?}";

const hashIn = (c: Context<RelayEnv>) => c.env.visit.path.slice(1, 65).toLowerCase();

function whereEnabled(handler: Handler): Handler {
  return async (c) => {
    const { state, services, id } = c.env.visit.relay;
    if (!state.config.blossom.enabled) throw refuse(404, "media is switched off on this relay");
    return handler(c).catch((err) => {
      if (err instanceof HTTPException) throw err;
      services.log.error({ err, relay: id }, "could not reach the media");
      throw refuse(503, "the relay cannot reach its media just now");
    });
  };
}

export function blossom({ options, library }: FeatureParts): Feature {
  const uploads = new Uploads(library, options.diallers.users);
  const routes: [method: string, path: string, Handler][] = [
    // Hono routes a HEAD as a GET.
    [
      "GET",
      "/upload",
      async (c) => (c.req.method === "HEAD" ? uploads.preflight(c) : c.notFound()),
    ],
    ["PUT", "/upload", (c) => uploads.upload(c)],
    ["PUT", "/mirror", (c) => uploads.mirror(c)],
    ["PUT", "/report", reportBlob],
    ["GET", "/list/:pubkey", listBlobs],
    ["GET", BLOB_PATH, (c) => serveBlob(c, library, hashIn(c))],
    ["DELETE", BLOB_PATH, (c) => deleteBlob(c, library, hashIn(c))],
  ];
  const warn = (err: unknown) => options.log.warn({ err }, "could not tidy the media folder");
  return {
    routes(app) {
      for (const [method, path, handler] of routes) app.on(method, path, whereEnabled(handler));
    },
    async start() {
      await library.discardUploads().catch(warn);
      // Not awaited, since S3 being away must not keep the relays from starting.
      library.settleLeftovers().catch(warn);
    },
    purge: ({ key, config }) => library.purge(key, config),
  };
}
