import { isErrorCode } from "@moorage/spec/error-codes";
import { ApiError } from "./api-error.ts";

export interface Envelope<Data> {
  data: Data;
  next_cursor?: string | null;
}

export function offline(): ApiError {
  return new ApiError(
    "Could not reach the server. Check your connection and try again.",
    "offline",
  );
}

function unreadable(status: number): ApiError {
  const message = `The server is not answering properly (HTTP ${status}). Try again in a moment.`;
  return new ApiError(message, "unavailable", status);
}

/** A proxy's error page is no envelope, and gets a sentence of its own. */
export async function readFailure(response: Response): Promise<ApiError> {
  const body: { error?: unknown; code?: unknown; field?: string } | null = await response
    .json()
    .catch(() => null);
  if (typeof body?.error !== "string") return unreadable(response.status);
  const code = isErrorCode(body.code) ? body.code : "internal";
  return new ApiError(body.error, code, response.status, body.field);
}

export async function readEnvelope<Data>(response: Response): Promise<Envelope<Data>> {
  if (!response.ok) throw await readFailure(response);
  return response.json().catch(() => {
    throw unreadable(response.status);
  });
}
