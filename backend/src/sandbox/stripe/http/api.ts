import type { IncomingHttpHeaders } from "node:http";
import Stripe from "stripe";
import { type Answer, invalid, Refusal } from "../errors.ts";
import { newId } from "../ids.ts";
import type { Operate } from "../outside.ts";
import { executeOnce, type StripeRequest } from "./execute.ts";
import { parseForm } from "./form.ts";
import type { RawRequest } from "./listen.ts";
import type { PreparedCall } from "./route.ts";
import { matchRoute } from "./routes.ts";

type Execute = (options?: { answerWith?: Answer }) => Answer;

/** Stands between the network and Stripe. `"lost"` closes the connection without an answer. */
export type AroundRequest = (
  request: StripeRequest,
  execute: Execute,
) => Answer | "lost" | Promise<Answer | "lost">;

export interface ApiOptions {
  secretKey: string;
  aroundRequest?: AroundRequest;
}

export interface RecordedRequest extends StripeRequest {
  /** Null while there is no answer, and where it was lost. */
  status: number | null;
}

const RECORDED_REQUESTS = 10_000;
const MAX_KEY_LENGTH = 255;

export function createApi(operate: Operate, { secretKey, aroundRequest }: ApiOptions) {
  const requests: RecordedRequest[] = [];
  const keysInUse = new Set<string>();

  function execute(request: StripeRequest, call: PreparedCall, answerWith?: Answer): Answer {
    const cause = { id: newId("req"), idempotency_key: request.idempotencyKey ?? null };
    try {
      return operate((account) =>
        executeOnce({ ...account, request: cause }, request, call, answerWith),
      );
    } catch (error) {
      return answerFor(error);
    }
  }

  async function holdingKey(request: StripeRequest, prepare: () => PreparedCall) {
    const call = prepare();
    const key = request.idempotencyKey;
    if (key && keysInUse.has(key)) {
      throw new Refusal(409, "Another request with this idempotency key is in progress.", {
        code: "idempotency_key_in_use",
      });
    }
    if (key) keysInUse.add(key);
    try {
      const run: Execute = (options) => execute(request, call, options?.answerWith);
      return aroundRequest ? await aroundRequest(request, run) : run();
    } finally {
      if (key) keysInUse.delete(key);
    }
  }

  async function answer(raw: RawRequest): Promise<Answer | "lost"> {
    checkHeaders(raw.headers, secretKey);
    const { request, prepare } = readRequest(raw);
    const record: RecordedRequest = { ...request, status: null };
    if (requests.push(record) > RECORDED_REQUESTS) requests.shift();
    const result = await holdingKey(request, prepare).catch(answerFor);
    if (result !== "lost") record.status = result.status;
    return result;
  }

  return { requests, answer: (raw: RawRequest) => answer(raw).catch(answerFor) };
}

function answerFor(error: unknown): Answer {
  if (error instanceof Refusal) return error.toAnswer();
  throw error;
}

function checkHeaders(headers: IncomingHttpHeaders, secretKey: string): void {
  if (headers.authorization !== `Bearer ${secretKey}`) {
    throw new Refusal(401, "Invalid API Key provided.");
  }
  if ((headers["stripe-version"] ?? Stripe.API_VERSION) !== Stripe.API_VERSION) {
    throw invalid(`The simulator speaks only API version ${Stripe.API_VERSION}.`);
  }
}

function readRequest({ method, path, form, headers }: RawRequest) {
  const match = matchRoute(method, path);
  if (!match) throw new Refusal(404, `Unrecognized request URL (${method}: ${path}).`);
  const idempotencyKey = (method === "POST" && headers["idempotency-key"]?.toString()) || undefined;
  if (idempotencyKey && idempotencyKey.length > MAX_KEY_LENGTH) {
    throw invalid(`An idempotency key can be ${MAX_KEY_LENGTH} characters long at most.`);
  }
  const params = parseForm(form);
  return {
    request: { method, path, route: match.route.name, params, idempotencyKey },
    prepare: () => match.route.prepare(params, match.id),
  };
}
