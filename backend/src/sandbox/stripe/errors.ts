import type Stripe from "stripe";

export interface Answer {
  status: number;
  body: unknown;
  headers?: Record<string, string>;
}

type Details = Pick<Stripe.StripeRawError, "type" | "code" | "param" | "decline_code">;

/** One of Stripe's errors. Throwing it undoes whatever the request had changed. */
export class Refusal extends Error {
  readonly status: number;
  readonly details: Details;

  constructor(status: number, message: string, details: Details = {}) {
    super(message);
    this.status = status;
    this.details = details;
  }

  toAnswer(): Answer {
    const type = this.status >= 500 ? "api_error" : "invalid_request_error";
    const error = { type, message: this.message, ...this.details };
    return { status: this.status, body: { error } };
  }
}

export function invalid(message: string, details?: Details): Refusal {
  return new Refusal(400, message, details);
}

export function onlyOneOf(param: string, other: string): Refusal {
  return invalid(`Pass only one of ${param} and ${other}.`, { code: "parameters_exclusive" });
}

/** Stripe answers 404 for an id in the path, and 400 for one in a parameter. */
export function noSuch(kind: string, id: string, param?: string): Refusal {
  return new Refusal(param ? 400 : 404, `No such ${kind}: '${id}'`, {
    code: "resource_missing",
    param: param ?? "id",
  });
}

export function errorAnswer(status: number, code?: string): Answer {
  return new Refusal(status, "The request could not be completed.", { code }).toAnswer();
}
