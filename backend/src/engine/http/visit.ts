import type { HttpBindings } from "@hono/node-server";
import type { Hono } from "hono";
import type { Relay } from "../relays/relay.ts";

/** A request or a connection, once it is known which relay it is for. */
export interface Visit {
  relay: Relay;
  /** The client's IP address, as a trusted proxy reports it where there is one. */
  address: string;
  /** The relay's address as the client sees it, with no final slash: `https://club.example.com`. */
  baseUrl: string;
  /** What follows `baseUrl`, without the query. Routes match this. */
  path: string;
  /** The whole URL as the client sees it, for NIP-98. */
  url: string;
  /** Whether a URL in a tag means this relay. */
  namesRelay(url: string): boolean;
}

export interface RelayEnv {
  Bindings: HttpBindings & { visit: Visit };
}

/** The HTTP routes that every relay shares. A handler finds its relay in `c.env.visit`. */
export type RelayApp = Hono<RelayEnv>;
