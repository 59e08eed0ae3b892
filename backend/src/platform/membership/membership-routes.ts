import { PageQuery } from "@moorage/spec/envelope";
import { Bolt11 } from "@moorage/spec/invoice";
import { JoinOffer, Membership } from "@moorage/spec/membership";
import { eq } from "drizzle-orm";
import { z } from "zod";
import { pathParam, signedIn } from "../api/access.ts";
import { noInput, query } from "../api/inputs.ts";
import { json, paged } from "../api/outputs.ts";
import { mapPage, newestFirst } from "../api/paging.ts";
import type { RateLimits } from "../api/rate-limit.ts";
import {
  type Access,
  type ApiContext,
  type Caller,
  type Output,
  type Route,
  route,
} from "../api/route.ts";
import { whenSynced } from "../engine-sync/when-synced.ts";
import type { SettlementWatcher } from "../lightning/settlement-watcher.ts";
import { joinUrl } from "../relays/relay-addresses.ts";
import { relayOwner, requireRelay } from "../relays/relay-records.ts";
import type { Door } from "./door.ts";
import { MEMBERSHIP, membershipView, subjectOf } from "./membership-records.ts";
import { describeOffer } from "./offer.ts";
import { sellMembership } from "./sell.ts";
import { memberships } from "./tables.ts";

const anyoneOrSigned: Access<Caller | undefined> = {
  who: "public",
  check: (context) =>
    context.req.header("Authorization") ? context.var.authenticate() : undefined,
};

const offerJson = json(JoinOffer);

/** The offer, or for a browser the address of the page that shows it. */
const offerOrPage: Output<JoinOffer | string> = {
  document: {
    ...offerJson.document,
    302: { description: "For `Accept: text/html`, the join page" },
  },
  write(context, answer) {
    context.header("Vary", "Accept, Authorization");
    return typeof answer === "string" ? context.redirect(answer) : offerJson.write(context, answer);
  },
};

function joinRoutes(door: Door, watcher: SettlementWatcher, limits: RateLimits): Route[] {
  const { db, queue } = door;
  const limitVisits = limits("requests", { burst: 300, perSecond: 5 });
  // Each new BOLT11 holds a seat, and keys cost nothing. But a whole meetup may share an address.
  const limitAddress = limits("requests to join", { burst: 30, perSecond: 1 / 60 });
  const limitRelay = limits("requests to join this relay", { burst: 200, perSecond: 0.2 });
  const visit = async (context: ApiContext) => {
    limitVisits(context.var.clientAddress());
    return whenSynced(db, requireRelay(db, pathParam(context, "relay_id")));
  };
  return [
    route({
      method: "get",
      path: "/join/:relay_id",
      summary: "What a relay's membership costs and, if signed, the caller's standing",
      access: anyoneOrSigned,
      input: noInput,
      output: offerOrPage,
      async handle(caller, _input, context) {
        if (context.req.header("Accept")?.includes("text/html")) {
          return joinUrl("", pathParam(context, "relay_id"));
        }
        const relay = await visit(context);
        const offer = await describeOffer(door, requireRelay(db, relay), caller?.pubkey);
        if (!caller) return offer;
        const subject = subjectOf({ relay, pubkey: caller.pubkey });
        watcher.attend(MEMBERSHIP, subject);
        // Someone who has paid and is not in should not have to wait for the job's next try.
        const { membership, is_member } = offer.caller ?? {};
        if (membership && membership.status !== "lapsed" && is_member === false) {
          queue.enqueue(MEMBERSHIP, subject);
        }
        return offer;
      },
    }),
    route({
      method: "post",
      path: "/join/:relay_id",
      summary: "A BOLT11 that buys or extends the caller's membership, and holds a seat meanwhile",
      access: signedIn,
      input: noInput,
      output: json(Bolt11),
      async handle({ pubkey }, _input, context) {
        const visitor = { relay: await visit(context), pubkey };
        const bolt11 = await sellMembership(door, visitor, () => {
          limitAddress(`${context.var.clientAddress()} ${visitor.relay}`);
          limitRelay(visitor.relay);
        });
        watcher.attend(MEMBERSHIP, subjectOf(visitor));
        return bolt11;
      },
    }),
  ];
}

export function membershipRoutes(
  door: Door,
  watcher: SettlementWatcher,
  limits: RateLimits,
): Route[] {
  const { db, clock } = door;
  return [
    ...joinRoutes(door, watcher, limits),
    route({
      method: "get",
      path: "/relays/:id/memberships",
      summary: "Who has paid to join a relay, and until when; the latest to join first",
      access: relayOwner(db),
      input: query(PageQuery),
      output: paged(z.array(Membership)),
      handle({ resource }, page) {
        const rows = newestFirst(db, memberships, eq(memberships.relay, resource.id), page);
        return mapPage(rows, (row) => membershipView(row, clock.seconds()));
      },
    }),
  ];
}
