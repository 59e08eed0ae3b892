import type { HttpBindings } from "@hono/node-server";
import type { Hono } from "hono";

export interface ControlEnv {
  /** `url` is the request's address as its client sees it. */
  Bindings: HttpBindings & { url: string };
  Variables: {
    /** Empty for an import, whose body is streamed. */
    body: Buffer;
    /** The hash that a streamed body must have, where the caller signed one. */
    payloadHash: string | undefined;
  };
}

export type ControlApp = Hono<ControlEnv>;
