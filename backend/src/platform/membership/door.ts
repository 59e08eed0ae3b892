import type { NwcClient } from "../../nostr/nwc/nwc-client.ts";
import type { Turns } from "../../nostr/turns.ts";
import type { SecretBox } from "../db/secret-box.ts";
import type { Deployment } from "../engine-sync/engine-config.ts";
import type { Receiver } from "../lightning/receiver.ts";
import type { RelayRecords } from "../relays/relay-records.ts";
import type { QueueNotice } from "../robot/queue-notice.ts";
import type { Seats } from "./seats.ts";

/** What paid membership is built from. */
export interface Door extends RelayRecords {
  box: SecretBox;
  deployment: Deployment;
  seats: Seats;
  receiver: Receiver;
  /** Owners' wallets, behind the guard for addresses that users supply. */
  wallets: NwcClient;
  queueNotice: QueueNotice;
  /** By visitor, so that their seat is never released while a BOLT11 is being made for it. */
  turns: Turns;
}
