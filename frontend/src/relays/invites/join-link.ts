import type { Relay } from "@moorage/spec/relay";
import { relayHost } from "../relay-labels.ts";

/** Opens the relay in the operator's community client, if there is one, with an invite code. */
export function joinLink(
  clientUrl: string | null | undefined,
  relay: Relay,
  code?: string,
): string | undefined {
  if (!clientUrl) return undefined;
  const query = new URLSearchParams({ r: relayHost(relay), ...(code && { c: code }) });
  return `${clientUrl.replace(/\/+$/, "")}/join?${query}`;
}
