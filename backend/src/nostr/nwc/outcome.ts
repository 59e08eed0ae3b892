/** Each `message` is a sentence that is safe to log and to show to the wallet's owner. */
export type Failure =
  /** The wallet said no. */
  | { status: "refused"; code: string; message: string }
  /** The wallet may have acted, and may still. */
  | { status: "unknown"; code?: string; message: string }
  /** No relay took the request, so the wallet never saw it. */
  | { status: "unsent"; message: string };

export type Outcome<T> = { status: "ok"; value: T } | Failure;

export function ok<T>(value: T): Outcome<T> {
  return { status: "ok", value };
}

export function unknown(message: string): Failure {
  return { status: "unknown", message };
}
