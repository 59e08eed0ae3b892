import { randomBytes } from "node:crypto";

/** Unguessable, because the id of a portal session or an invoice is also the key to its page. */
export function newId(prefix: string): string {
  return `${prefix}_${randomBytes(12).toString("hex")}`;
}
