/** Every `code` that a failure can carry, with its HTTP status. */
export const errorStatuses = {
  "bad-request": 400,
  "relay-is-inactive": 400,
  "relay-is-active": 400,
  "relay-is-delinquent": 400,
  "invoice-not-open": 400,
  "webhook-error": 400,
  unauthorized: 401,
  "payment-required": 402,
  "payment-failed": 402,
  forbidden: 403,
  "not-found": 404,
  "payment-in-progress": 409,
  "too-large": 413,
  "invalid-subdomain": 422,
  "subdomain-exists": 422,
  "invalid-plan": 422,
  "premium-feature": 422,
  "storage-limit-exceeded": 422,
  "member-limit-exceeded": 422,
  "relay-limit-exceeded": 422,
  "invalid-nwc-url": 422,
  "invalid-domain": 422,
  "domain-exists": 422,
  "invalid-field": 422,
  "rate-limited": 429,
  internal: 500,
  "stripe-customer-create-failed": 500,
  unavailable: 503,
} as const;

export type ErrorCode = keyof typeof errorStatuses;

export function isErrorCode(code: unknown): code is ErrorCode {
  return typeof code === "string" && Object.hasOwn(errorStatuses, code);
}
