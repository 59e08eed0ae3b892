import type { Bolt11 } from "@moorage/spec/invoice";
import { ApiError } from "../api/api-error.ts";
import { showBolt11 } from "../lightning/bolt11-records.ts";
import type { Bolt11Row } from "../lightning/tables.ts";
import { publicHost } from "../relays/relay-addresses.ts";
import { findRelay, requireRelay } from "../relays/relay-records.ts";
import type { RelayRow } from "../relays/tables.ts";
import type { Door } from "./door.ts";
import { forgetMemberships, MEMBERSHIP, subjectOf, type Visitor } from "./membership-records.ts";
import { tellOfWalletTrouble } from "./notices.ts";
import { currentBolt11, relayIsFull, saleOf, visitorRefusal } from "./offer.ts";
import { openWallet } from "./owner-wallet.ts";
import { memberTerms } from "./tables.ts";

/** Longer than it takes to hold a seat and make a BOLT11. */
const CRASH_CHECK_SECONDS = 60;

function requireSale({ db }: Door, id: string) {
  const relay = requireRelay(db, id);
  const sale = saleOf(relay);
  if (sale instanceof ApiError) throw sale;
  return { relay, ...sale };
}

function describe({ deployment }: Door, relay: RelayRow): string {
  const days = relay.member_period_days;
  const period = days === null ? "" : ` for ${days} ${days === 1 ? "day" : "days"}`;
  return `Membership of ${publicHost(deployment.addresses, relay)}${period}`;
}

async function makeBolt11(door: Door, visitor: Visitor): Promise<Bolt11Row> {
  const { db, receiver } = door;
  const { relay, sats, ...terms } = requireSale(door, visitor.relay);
  const wallet = openWallet(door, terms.sealed_wallet_url);
  if (!wallet) throw new Error(`the wallet of relay ${relay.id} cannot be read`);
  // A tenant's relays commonly share a wallet, and so must share its allowance of requests.
  const request = {
    purpose: MEMBERSHIP,
    subject: subjectOf(visitor),
    wallet: relay.tenant,
    amount_sats: sats,
  };
  const issued = await receiver.issue(wallet, request, describe(door, relay));
  // It may have been deleted while the wallet worked.
  if (!findRelay(db, relay.id)) forgetMemberships(db, relay.id);
  requireRelay(db, relay.id);
  if (issued.status !== "ok") {
    tellOfWalletTrouble(door, relay, issued.message);
    throw new ApiError("unavailable", "The relay's wallet is not answering. Try again shortly.");
  }
  const { payment_hash } = issued.value;
  db.insert(memberTerms)
    .values({ ...visitor, ...terms, payment_hash })
    .run();
  return issued.value;
}

async function holdSeatAndMakeBolt11(door: Door, visitor: Visitor): Promise<Bolt11Row> {
  const { queue, clock, seats } = door;
  // Queued first, so that no seat is held without a job that will release it.
  queue.enqueue(MEMBERSHIP, subjectOf(visitor), clock.seconds() + CRASH_CHECK_SECONDS);
  try {
    if ((await seats.hold(visitor)) === "full") throw relayIsFull();
    return await makeBolt11(door, visitor);
  } catch (error) {
    queue.enqueue(MEMBERSHIP, subjectOf(visitor));
    throw error;
  }
}

/** The visitor's open BOLT11, or a new one if `limitNew` does not throw. */
export function sellMembership(
  door: Door,
  visitor: Visitor,
  limitNew: () => void,
): Promise<Bolt11> {
  return door.turns.take(subjectOf(visitor), async () => {
    const { relay } = requireSale(door, visitor.relay);
    const standing = await door.seats.standing(relay.id, visitor.pubkey);
    const refusal = visitorRefusal(door, relay, standing, visitor.pubkey);
    if (refusal) throw refusal;
    const open = currentBolt11(door, relay, visitor.pubkey);
    if (!open) limitNew();
    return showBolt11(door.db, open ?? (await holdSeatAndMakeBolt11(door, visitor)));
  });
}
