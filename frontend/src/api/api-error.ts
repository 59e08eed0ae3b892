import type { ErrorCode } from "@moorage/spec/error-codes";

/** Besides the API's codes: no answer arrived, or the request could not be signed. */
export type FailureCode = ErrorCode | "offline" | "signer";

export class ApiError extends Error {
  readonly code: FailureCode;
  /** The HTTP status, or 0 when there was no answer. */
  readonly status: number;
  /** The input at fault, where there is one. */
  readonly field: string | undefined;

  constructor(message: string, code: FailureCode, status = 0, field?: string) {
    super(message);
    this.code = code;
    this.status = status;
    this.field = field;
  }
}

/** A sentence to show for anything thrown. Browser extensions reject with plain strings. */
export function errorMessage(error: unknown): string {
  const message = error instanceof Error ? error.message : error;
  return typeof message === "string" && message ? message : "Something went wrong. Try again.";
}
