import { randomUUID } from "node:crypto";
import type { WalletReply } from "../../src/sandbox/wallets/wallet-methods.ts";
import type { Behaviour } from "../../src/sandbox/wallets/wallet-service.ts";

// How real wallets depart from NIP-47, as read in their source in 2026.

type Respond = NonNullable<Behaviour["respond"]>;

export function errorReply(method: string, code: string, message = "It did not work.") {
  return { result_type: method, result: null, error: { code, message } };
}

function withResult(reply: WalletReply, changes: object) {
  return reply.result ? { ...reply, result: { ...reply.result, ...changes } } : reply;
}

function withCode(reply: WalletReply, code: string) {
  return reply.error ? { ...reply, error: { ...reply.error, code } } : reply;
}

/** Changes the honest reply to the named methods. */
function rewriting(rewrites: Record<string, (reply: WalletReply) => unknown>): Respond {
  return ({ method }, honest) => (method in rewrites ? rewrites[method](honest()) : honest());
}

/** No route, already paid and still pending are all INTERNAL. */
const albyHub: Behaviour = {
  respond: rewriting({
    pay_invoice: (reply) =>
      reply.error?.code === "PAYMENT_FAILED" ? withCode(reply, "INTERNAL") : reply,
  }),
};

/** Never says expired, gives an id as the preimage, and allows 60 requests a minute. */
function coinos(millis = Date.now): Behaviour {
  let recent: number[] = [];
  const rewrite = rewriting({
    lookup_invoice: (reply) =>
      reply.result?.state === "settled"
        ? reply
        : withResult(reply, { state: "pending", amount: undefined }),
    pay_invoice: (reply) => withResult(withCode(reply, "INTERNAL"), { preimage: randomUUID() }),
  });
  return {
    respond(request, honest) {
      recent = [...recent.filter((time) => time > millis() - 60_000), millis()];
      if (recent.length > 60) return errorReply(request.method, "RATE_LIMITED");
      const reply = rewrite(request, honest) as WalletReply;
      return reply.error?.code === "NOT_IMPLEMENTED" ? undefined : reply;
    },
  };
}

const primal: Behaviour = {
  respond: rewriting({ pay_invoice: (reply) => withResult(reply, { preimage: null }) }),
};

/** No `state`; a preimage while unpaid; `settled_at` on expired invoices; whole sats only. */
const lnbits: Behaviour = {
  encryptions: ["nip04"],
  respond(request, honest) {
    const { params } = request;
    if (typeof params.amount === "number") params.amount -= params.amount % 1000;
    return rewriting({
      lookup_invoice: (reply) =>
        withResult(withCode(reply, "INTERNAL"), {
          state: undefined,
          preimage: reply.result?.preimage ?? "ab".repeat(32),
          settled_at: reply.result?.state === "pending" ? null : reply.result?.expires_at,
        }),
      pay_invoice: (reply) => withResult(reply, { preimage: "0".repeat(64) }),
    })(request, honest);
  },
};

/** No `state`, and `settled_at` even while unpaid. */
const minibits: Behaviour = {
  encryptions: ["nip04"],
  respond: rewriting({
    lookup_invoice: (reply) =>
      withResult(reply, { state: undefined, settled_at: reply.result?.created_at }),
    pay_invoice: (reply) => withResult(withCode(reply, "INTERNAL"), { preimage: "not-provided" }),
  }),
};

/** Its own error codes, and an empty preimage for a payment that it still counts as in flight. */
const zeus: Behaviour = {
  respond: rewriting({
    lookup_invoice: (reply) => withResult(reply, { settled_at: reply.result?.settled_at ?? 0 }),
    pay_invoice: (reply) => withResult(withCode(reply, "FAILED_TO_PAY_INVOICE"), { preimage: "" }),
  }),
};

/** Offline, or a connection that Coinos has revoked. */
const silent: Behaviour = { respond: () => undefined };

const paysWithoutReplying: Behaviour = { respond: rewriting({ pay_invoice: () => undefined }) };

const claimsWithoutPaying: Behaviour = {
  respond: ({ method }, honest) =>
    method === "pay_invoice"
      ? { result_type: method, result: { preimage: "ab".repeat(32) }, error: null }
      : honest(),
};

/** Denies the first look-up of each settled invoice. */
function notFoundOnce(): Behaviour {
  const denied = new Set();
  return {
    respond: rewriting({
      lookup_invoice(reply) {
        const hash = reply.result?.payment_hash;
        if (reply.result?.state !== "settled" || denied.has(hash)) return reply;
        denied.add(hash);
        return errorReply("lookup_invoice", "NOT_FOUND");
      },
    }),
  };
}

/** Answers INTERNAL or an empty preimage at once, and pays only when `land()` is called. */
function paysLate(answer: "error" | "empty-preimage" = "error"): Behaviour & { land(): void } {
  const inFlight: (() => unknown)[] = [];
  return {
    respond({ method }, honest) {
      if (method !== "pay_invoice") return honest();
      inFlight.push(honest);
      if (answer === "error") return errorReply(method, "INTERNAL", "The payment is pending.");
      return { result_type: method, result: { preimage: "" }, error: null };
    },
    land() {
      for (const pay of inFlight.splice(0)) pay();
    },
  };
}

export const quirks = {
  albyHub,
  coinos,
  primal,
  lnbits,
  minibits,
  zeus,
  silent,
  paysWithoutReplying,
  claimsWithoutPaying,
  notFoundOnce,
  paysLate,
};
