import { ApiError } from "../api/api-error.ts";

const LABEL = /^[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?$/;

/** A host name in ASCII, from text as people paste it: with a scheme, a slash, capitals or accents. */
export function readHost(pasted: string): string | undefined {
  const address = `https://${pasted.trim().replace(/^(?:[a-z]+:\/\/|@)/i, "")}`;
  if (!URL.canParse(address)) return undefined;
  const { hostname, port, username, password, pathname, search } = new URL(address);
  if (port || username || password || search || pathname !== "/") return undefined;
  const host = hostname.replace(/\.$/, "");
  return host.length <= 253 && host.split(".").every((label) => LABEL.test(label))
    ? host
    : undefined;
}

/** Like `readHost`, but only a name that can exist in the public DNS. */
export function requireDomain(pasted: string, field: string): string {
  const host = readHost(pasted);
  if (host && /\.[a-z][a-z0-9-]+$/.test(host)) return host;
  const message = "Enter a domain name such as relay.example.com, with no port or path.";
  throw new ApiError("invalid-domain", message, field);
}
