/** `refused` is the guard's own verdict, so trying again will not help. */
export type OutboundFailure = "refused" | "unreachable" | "timeout" | "too-large";

/** Its message names the host only, because a path or a query may hold a secret. */
export class OutboundError extends Error {
  constructor(
    readonly reason: OutboundFailure,
    message: string,
  ) {
    super(message);
  }
}

export function tooSlow(url: URL): OutboundError {
  return new OutboundError("timeout", `${url.host} did not answer in time`);
}

export function asOutboundError(error: unknown, url: URL): OutboundError {
  if (error instanceof OutboundError) return error;
  const code = error instanceof Error && "code" in error ? ` (${error.code})` : "";
  return new OutboundError("unreachable", `${url.host} could not be reached${code}`);
}
