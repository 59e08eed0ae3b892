import type { JoinOffer, JoinStanding } from "@moorage/spec/membership";
import { ApiError } from "../api/api-error.ts";
import { showBolt11 } from "../lightning/bolt11-records.ts";
import type { Bolt11Row } from "../lightning/tables.ts";
import { publicHost, socketUrl } from "../relays/relay-addresses.ts";
import type { RelayRow } from "../relays/tables.ts";
import type { Door } from "./door.ts";
import { bolt11sOf, findMembership, findTerms, membershipView } from "./membership-records.ts";
import type { Standing } from "./seats.ts";

export function relayIsFull(): ApiError {
  return new ApiError("member-limit-exceeded", "Every seat is taken. Try again later.");
}

/** What the relay sells just now, or why it sells nothing. */
export function saleOf(relay: RelayRow) {
  const { member_price_sats: sats, sealed_member_wallet_url: sealed_wallet_url } = relay;
  if (relay.status !== "active") {
    return new ApiError("relay-is-inactive", "This relay is not running at the moment.");
  }
  if (!sats || !sealed_wallet_url) {
    const message = "This relay does not sell membership. Ask its owner how to join.";
    return new ApiError("not-found", message);
  }
  return { sats, sealed_wallet_url, period_days: relay.member_period_days };
}

/** Why this visitor, or with no key any newcomer, may not buy what is on sale. */
export function visitorRefusal({ db }: Door, relay: RelayRow, standing: Standing, pubkey?: string) {
  if (standing.banned) return new ApiError("forbidden", "You are banned from this relay.");
  const paid = pubkey ? findMembership(db, { relay: relay.id, pubkey }) : undefined;
  if (paid?.paid_until === null) {
    return new ApiError("bad-request", "You have paid for good, so there is nothing more to pay.");
  }
  return standing.has_seat ? undefined : relayIsFull();
}

/** The visitor's BOLT11 that can still be paid, if it was made on the relay's present terms. */
export function currentBolt11(
  { db, clock }: Door,
  relay: RelayRow,
  pubkey: string,
): Bolt11Row | undefined {
  return bolt11sOf(db, { relay: relay.id, pubkey }).find((row) => {
    const terms = findTerms(db, row);
    return (
      row.expires_at > clock.seconds() &&
      row.amount_sats === relay.member_price_sats &&
      terms?.period_days === relay.member_period_days &&
      terms.sealed_wallet_url === relay.sealed_member_wallet_url
    );
  });
}

async function askEngine({ seats }: Door, relay: RelayRow, pubkey?: string) {
  try {
    return await seats.standing(relay.id, pubkey);
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    return new ApiError("unavailable", "The relay is not answering. Try again shortly.");
  }
}

function standingOf(
  door: Door,
  relay: RelayRow,
  pubkey: string,
  mayPay: boolean,
): Omit<JoinStanding, "is_member"> {
  const paid = findMembership(door.db, { relay: relay.id, pubkey });
  const open = mayPay ? currentBolt11(door, relay, pubkey) : undefined;
  return {
    membership: paid ? membershipView(paid, door.clock.seconds()) : null,
    open_bolt11: open ? showBolt11(door.db, open) : null,
  };
}

export async function describeOffer(
  door: Door,
  relay: RelayRow,
  pubkey?: string,
): Promise<JoinOffer> {
  const { addresses } = door.deployment;
  const sale = saleOf(relay);
  const standing = await askEngine(door, relay, pubkey);
  const isKnown = !(standing instanceof ApiError);
  const ownRefusal = () => (isKnown ? visitorRefusal(door, relay, standing, pubkey) : standing);
  const refusal = sale instanceof ApiError ? sale : ownRefusal();
  // What an admin has taken down is not shown here either.
  const info = relay.held_by_admin ? undefined : relay;
  return {
    relay_id: relay.id,
    name: info?.info_name || relay.subdomain,
    icon: info?.info_icon ?? "",
    description: info?.info_description ?? "",
    url: socketUrl(addresses, publicHost(addresses, relay)),
    member_price_sats: relay.member_price_sats,
    member_period_days: relay.member_period_days,
    can_join: !refusal,
    refusal: refusal ? { code: refusal.code, error: refusal.message } : null,
    caller: pubkey
      ? {
          is_member: isKnown ? standing.member : null,
          ...standingOf(door, relay, pubkey, !refusal),
        }
      : null,
  };
}
