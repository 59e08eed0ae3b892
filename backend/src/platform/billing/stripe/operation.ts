import Stripe from "stripe";

/** Writes down what Stripe did. It runs in the transaction that forgets the idempotency key. */
export type Recording = () => void;

/** One write to Stripe under one idempotency key. */
export interface Operation {
  send(options: { idempotencyKey: string }): Promise<Recording>;
  /** Looks for the work of an earlier send whose answer was lost. */
  find(): Promise<Recording | undefined>;
  /** Whether it is too late to send it again. */
  isObsolete?(): boolean | Promise<boolean>;
}

export type Performed = { record: Recording } | { refusal: Error };

/** Whether Stripe has no such object: any, or the one that a parameter names. */
export function isMissing(error: unknown, param?: string): boolean {
  if (!(error instanceof Stripe.errors.StripeError)) return false;
  return error.code === "resource_missing" && (!param || error.param === param);
}

/**
 * Gives a recording or a sure refusal. While the outcome is unknown it throws, and the caller
 * keeps the key and resumes later. Stripe forgets a key after a day, so resuming looks first.
 */
export async function perform(
  operation: Operation,
  idempotencyKey: string,
  resumed: boolean,
): Promise<Performed> {
  const earlier = resumed ? await operation.find() : undefined;
  if (earlier) return { record: earlier };
  if (resumed && (await operation.isObsolete?.())) {
    return { refusal: new Error("It was no longer needed.") };
  }
  try {
    return { record: await operation.send({ idempotencyKey }) };
  } catch (error) {
    if (error instanceof Stripe.errors.StripeError && isFinal(error, resumed)) {
      return { refusal: error };
    }
    throw error;
  }
}

function isFinal(
  { statusCode = 0, headers }: Stripe.errors.StripeError,
  resumed: boolean,
): boolean {
  // A stored 500 comes back for as long as its key lives, and `find` has just seen nothing of it.
  if (statusCode >= 500) return resumed && headers?.["idempotent-replayed"] === "true";
  // Any other status says nothing about an earlier send, which may still be running.
  return [400, 402, 404].includes(statusCode);
}
