import type { ErrorCode } from "@moorage/spec/error-codes";

/** A refusal that the caller is meant to read. Anything else thrown becomes a 500. */
export class ApiError extends Error {
  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly field?: string,
  ) {
    super(message);
  }
}
