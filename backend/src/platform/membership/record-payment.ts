import { eq } from "drizzle-orm";
import type { Purpose } from "../lightning/receiver.ts";
import type { Bolt11Row } from "../lightning/tables.ts";
import type { Door } from "./door.ts";
import { findMembership, findTerms, MEMBERSHIP, updateMembership } from "./membership-records.ts";
import { openWallet } from "./owner-wallet.ts";
import { DAY, extended } from "./period.ts";
import { memberships, memberTerms, type TermsRow } from "./tables.ts";

/** Owners revoke old connections. Such a wallet never answers, and is not asked for ever. */
const ASKING_SECONDS = 30 * DAY;

function credit({ db, clock }: Door, terms: TermsRow, sats: number): void {
  const before = findMembership(db, terms);
  const paid = {
    payments: (before?.payments ?? 0) + 1,
    total_sats: (before?.total_sats ?? 0) + sats,
    last_paid_at: clock.seconds(),
    paid_until: extended(before, terms.period_days, clock.seconds()),
  };
  if (before) {
    updateMembership(db, before, paid);
  } else {
    db.insert(memberships)
      .values({ ...paid, relay: terms.relay, pubkey: terms.pubkey })
      .run();
  }
}

/** The receiver calls these once for a BOLT11, in the transaction that records its fate. */
export function membershipPurpose(door: Door): Purpose {
  const { db, clock, queue } = door;
  const close = ({ payment_hash, subject }: Bolt11Row) => {
    queue.enqueue(MEMBERSHIP, subject);
    const isIts = eq(memberTerms.payment_hash, payment_hash);
    return db.delete(memberTerms).where(isIts).returning().get();
  };
  return {
    walletOf(row) {
      if (clock.seconds() > row.expires_at + ASKING_SECONDS) return undefined;
      const terms = findTerms(db, row);
      return terms && openWallet(door, terms.sealed_wallet_url);
    },
    settled(row) {
      const terms = close(row);
      if (terms) credit(door, terms, row.amount_sats);
    },
    unpaid: close,
  };
}
