import { holdsSecretKey } from "./secret-key.ts";

const RESERVED = new Set(["api", "admin", "internal", "www", "app", "sandbox"]);

/** Why a trimmed, lower-case name cannot be a relay's subdomain, if it cannot. */
export function subdomainProblem(subdomain: string): string | undefined {
  // An nsec is 63 letters and digits, so it passes every other rule.
  if (holdsSecretKey(subdomain)) return "That is a secret key. Keep it private, and choose a name.";
  if (subdomain.length < 3 || subdomain.length > 63) {
    return "A subdomain must be 3 to 63 characters long.";
  }
  if (!/^[a-z0-9-]+$/.test(subdomain)) {
    return "A subdomain can hold only the letters a to z, digits and hyphens.";
  }
  if (subdomain.startsWith("-") || subdomain.endsWith("-")) {
    return "A subdomain cannot start or end with a hyphen.";
  }
  // Clients read such a name as Punycode, and cannot dial one that does not decode.
  if (!URL.canParse(`https://${subdomain}.example`)) {
    return "A subdomain cannot start with xn-- unless it is valid Punycode.";
  }
  return RESERVED.has(subdomain) ? "That subdomain is reserved. Choose another." : undefined;
}
