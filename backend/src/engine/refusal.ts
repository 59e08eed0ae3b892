type Prefix = "auth-required" | "blocked" | "duplicate" | "invalid" | "restricted" | "error";

/** A rule's "no". A socket gets `message`, with its NIP-01 prefix; a manager gets `reason`. */
export class Refusal extends Error {
  constructor(
    readonly prefix: Prefix,
    readonly reason: string,
    readonly code?: "member-limit-exceeded",
  ) {
    super(`${prefix}: ${reason}`);
  }
}
