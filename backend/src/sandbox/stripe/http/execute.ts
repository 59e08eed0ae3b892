import type { Account } from "../account.ts";
import { type Answer, invalid, Refusal } from "../errors.ts";
import type { Form } from "./form.ts";
import { present } from "./present.ts";
import type { PreparedCall } from "./route.ts";

export interface StripeRequest {
  method: string;
  path: string;
  /** The route's name, such as `POST /v1/invoices/{id}/pay`. */
  route: string;
  params: Form;
  idempotencyKey: string | undefined;
}

export interface StoredAnswer {
  id: string;
  fingerprint: string;
  answer: Answer;
}

/**
 * Runs a call once for each idempotency key. Failures are stored and replayed like successes,
 * but for a 429. `answerWith` stands in for the real answer, as when Stripe fails half way.
 */
export function executeOnce(
  account: Account,
  request: StripeRequest,
  call: PreparedCall,
  answerWith?: Answer,
): Answer {
  const key = request.idempotencyKey;
  const run = () => {
    const answer = execute(account, call);
    return answerWith ?? answer;
  };
  if (key === undefined) return run();

  const id = `key:${key}`;
  const fingerprint = JSON.stringify([request.path, request.params]);
  const stored = account.storedAnswers.get(id);
  if (stored) return replay(stored, fingerprint);
  const answer = run();
  if (answer.status !== 429) account.storedAnswers.save({ id, fingerprint, answer });
  return answer;
}

function replay(stored: StoredAnswer, fingerprint: string): Answer {
  if (stored.fingerprint !== fingerprint) {
    throw invalid("An idempotency key can only be used again with the same parameters.", {
      type: "idempotency_error",
    });
  }
  const headers = { "idempotent-replayed": "true", "stripe-should-retry": "false" };
  return { ...stored.answer, headers };
}

function execute(account: Account, call: PreparedCall): Answer {
  try {
    return account.store.transaction(() => {
      const outcome = call.run(account);
      if (outcome instanceof Refusal) return outcome.toAnswer();
      return { status: 200, body: present(account, outcome, call.expand) };
    });
  } catch (error) {
    if (error instanceof Refusal) return error.toAnswer();
    throw error;
  }
}
