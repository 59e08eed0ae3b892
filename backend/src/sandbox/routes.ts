import { PubkeyInput } from "@moorage/spec/inputs";
import type { SandboxInfo } from "@moorage/spec/sandbox";
import { Hono } from "hono";
import { z } from "zod";
import type { Clock } from "../nostr/clock.ts";
import { Turns } from "../nostr/turns.ts";
import { jsonRoute, refuse, succeed } from "./json-route.ts";
import type { StripeSimulator } from "./stripe/simulator.ts";

const MAX_ADVANCE_SECONDS = 5 * 366 * 86_400;
const ADVANCE_RULE = `must be a number from 0 to ${MAX_ADVANCE_SECONDS} (five years)`;

const Advance = z.object({
  advance_seconds: z
    .union(
      [z.number(), z.string().trim().regex(/^\d+$/, ADVANCE_RULE).transform(Number)],
      ADVANCE_RULE,
    )
    .pipe(z.number().min(0, ADVANCE_RULE).max(MAX_ADVANCE_SECONDS, ADVANCE_RULE))
    .transform(Math.ceil),
});

const OUTCOME_RULE = "must be succeeds, declines or requires_action";

const NewCard = z.object({
  tenant: PubkeyInput,
  outcome: z
    .string(OUTCOME_RULE)
    .trim()
    .toLowerCase()
    .pipe(z.enum(["succeeds", "declines", "requires_action"], OUTCOME_RULE)),
});

interface Options {
  info: Omit<SandboxInfo, "now">;
  clock: Clock;
  stripe: StripeSimulator;
  customerOf(tenant: string): string | undefined;
  advance(seconds: number): Promise<void>;
}

export function sandboxRoutes({ info, clock, stripe, customerOf, advance }: Options): Hono {
  const turns = new Turns();
  const travel = (seconds: number) => turns.take("clock", () => advance(seconds));

  const app = new Hono();
  app.get("/sandbox", (context) => succeed(context, { ...info, now: clock.seconds() }));

  jsonRoute(app, "/sandbox/clock", Advance, async (context, { advance_seconds }) => {
    await travel(advance_seconds);
    return succeed(context, { now: clock.seconds() });
  });

  jsonRoute(app, "/sandbox/cards", NewCard, async (context, { tenant, outcome }) => {
    const customer = customerOf(tenant);
    if (!customer) return refuse(context, "not-found", "No tenant has signed up with that key.");
    stripe.saveCard(customer, outcome);
    await travel(0);
    return succeed(context, null);
  });
  return app.route("/sandbox/stripe", stripe.pages);
}
