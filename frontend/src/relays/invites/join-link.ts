import type { Relay } from "@moorage/spec/relay";
import { relayHost } from "../relay-labels.ts";

type ClientUrl = string | null | undefined;

/** Opens a relay in the operator's community client, if there is one, with an invite code. */
export function clientLink(clientUrl: ClientUrl, host: string, code?: string): string | undefined {
  if (!clientUrl) return undefined;
  const query = new URLSearchParams({ r: host, ...(code && { c: code }) });
  return `${clientUrl.replace(/\/+$/, "")}/join?${query}`;
}

export function joinLink(clientUrl: ClientUrl, relay: Relay, code?: string): string | undefined {
  return clientLink(clientUrl, relayHost(relay), code);
}
