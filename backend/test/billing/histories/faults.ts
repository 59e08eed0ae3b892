import { unknown } from "../../../src/nostr/nwc/outcome.ts";
import { errorAnswer } from "../../../src/sandbox/stripe/errors.ts";

export class Crash extends Error {}

/** A linear congruential generator: enough to choose faults, and the same on every run. */
export function seededRandom(seed: number) {
  let state = seed >>> 0;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

const failing = (status, code = undefined) => errorAnswer(status, code);
const after = (execute, answer) => execute() && answer;

const STRIPE_FAULTS = [
  () => failing(429, "rate_limit"),
  () => failing(500),
  (execute) => after(execute, failing(500)),
  (execute) => after(execute, "lost"),
  (execute) => execute({ answerWith: failing(500) }),
];

const NOT_FOUND = { status: "refused", code: "NOT_FOUND", message: "No such invoice." };

/**
 * Makes the world unreliable. A crash can come before any SQL statement and on either side of
 * any call. From then on the process can neither touch its database nor be heard.
 */
export function injectFaults(world, random, faultRate) {
  const { seams, wallets } = world;
  const downUntil = new Map();
  const isDown = (part) => world.clock.seconds() < (downUntil.get(part) ?? 0);
  const heldBack = [];
  const faults = {
    rate: faultRate,
    crashed: false,
    takeDown: (part, seconds) => downUntil.set(part, world.clock.seconds() + seconds),
    async heal() {
      faults.rate = 0;
      downUntil.clear();
      for (const deliver of heldBack.splice(0)) await deliver();
    },
  };
  const strikes = (share = 1) => random() < faults.rate * share;
  const crashes = (share) => {
    faults.crashed ||= strikes(share);
    return faults.crashed;
  };

  seams.beforeQuery = (query, params) => {
    if (crashes(query.startsWith("select") ? 0 : 0.05)) throw new Crash();
    world.onQuery(query, params);
  };
  seams.aroundRequest = (request, run) => {
    const share = request.method === "GET" ? 0.15 : 1.5;
    if (crashes(share * 0.2) || isDown("stripe")) return failing(503);
    const execute = (options) => world.observe(request, () => run(options));
    const fault = strikes(share) && STRIPE_FAULTS[Math.floor(random() * STRIPE_FAULTS.length)];
    const answer = fault ? fault(execute) : execute();
    crashes(share * 0.2);
    // The SDK waits half a second before it sends again, so most losses are dressed as a 502.
    return answer === "lost" && random() < 0.97 ? failing(502) : answer;
  };
  seams.aroundDelivery = async (_event, deliver) => {
    if (faults.crashed) return false;
    if (strikes(1.5)) return true;
    if (strikes()) return heldBack.push(deliver) > 0;
    if (strikes()) await deliver();
    if (strikes()) await heldBack.pop()?.();
    return deliver();
  };
  wallets.around = (method, honest) => {
    if (crashes(0.2)) return unknown("The process has died.");
    if (method !== "pay" && isDown("wallet")) return unknown("The wallet did not answer.");
    if (method === "lookup" && strikes(0.3)) return NOT_FOUND;
    const answer = honest();
    crashes(0.2);
    return strikes(0.5) ? unknown("The answer was lost.") : answer;
  };
  return faults;
}
