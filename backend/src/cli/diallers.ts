import { createDialler, type Dialler } from "../nostr/outbound/dialler.ts";

export interface Diallers {
  /** For addresses that tenants and members supply, which must be public. */
  users: Dialler;
  /** For addresses in the settings, which may be private. */
  operator: Dialler;
}

export function createDiallers(sandbox: boolean): Diallers {
  if (!sandbox)
    return { users: createDialler({}), operator: createDialler({ allowPrivate: true }) };
  const allowedHosts = ["127.0.0.1", "[::1]", "localhost", "*.localhost"];
  const loopback = createDialler({ allowedHosts, onlyAllowedHosts: true });
  return { users: loopback, operator: loopback };
}
