import { joinUrl, publicHost } from "../relays/relay-addresses.ts";
import type { RelayRow } from "../relays/tables.ts";
import { noticeTime } from "../robot/notice-time.ts";
import type { Door } from "./door.ts";
import { MEMBERSHIP } from "./membership-records.ts";
import { DAY } from "./period.ts";

function send(
  door: Door,
  relay: RelayRow,
  notice: { recipient: string; occasion: string; text: string; link?: string },
) {
  const dedupeKey = [MEMBERSHIP, relay.id, notice.recipient, notice.occasion].join(":");
  door.queueNotice({ ...notice, type: "membership", dedupeKey });
}

/** A relay goes by its address here, so that the robot never speaks an owner's words. */
function tellMember(
  door: Door,
  relay: RelayRow,
  recipient: string,
  occasion: string,
  news: string,
) {
  const { addresses, publicUrl } = door.deployment;
  const price = relay.member_price_sats;
  const next = price
    ? `Renew it here for ${price.toLocaleString("en")} sats.`
    : "The relay no longer sells membership, so ask its owner about staying.";
  const text = `Your paid membership of ${publicHost(addresses, relay)} ${news}. ${next}`;
  const link = price ? joinUrl(publicUrl, relay.id) : undefined;
  send(door, relay, { recipient, occasion, text, link });
}

export function remind(door: Door, relay: RelayRow, pubkey: string, end: number): void {
  // Once anyone may join for nothing, they stay whatever they do.
  if (!relay.member_price_sats && relay.policy_public_join) return;
  tellMember(door, relay, pubkey, `reminder:${end}`, `ends on ${noticeTime(end)}`);
}

export function tellOfLapse(door: Door, relay: RelayRow, pubkey: string, end: number): void {
  // Old notices are forgotten, so an old lapse would be told again.
  if (door.clock.seconds() > end + 30 * DAY) return;
  tellMember(door, relay, pubkey, `lapse:${end}`, "has ended");
}

/** At most once a day. */
export function tellOfWalletTrouble(door: Door, relay: RelayRow, problem: string): void {
  const { addresses, publicUrl } = door.deployment;
  send(door, relay, {
    recipient: relay.tenant,
    occasion: `wallet:${Math.floor(door.clock.seconds() / DAY)}`,
    text: `Someone could not pay to join ${publicHost(addresses, relay)}, because your wallet made no invoice. ${problem}`,
    link: `${publicUrl}/app/relays/${relay.id}/settings/membership`,
  });
}
