import { createHash } from "node:crypto";
import type { Clock } from "../clock.ts";
import type { Verifier } from "../verifier.ts";
import type { NwcConnection } from "./nwc-url.ts";
import { Wallet, type WalletOptions } from "./wallet.ts";
import { WalletSession } from "./wallet-session.ts";

export interface NwcClientOptions extends WalletOptions {
  verifier: Verifier;
  /** The wall clock, since wallets and relays compare event times with their own. */
  clock: Clock;
  /** How long a wallet's sockets stay open after its last request. */
  idleMs?: number;
}

export interface NwcClient {
  /** Cheap: wallets made from the same connection share their sockets. */
  wallet(connection: NwcConnection): Wallet;
  /** Ends every request under way, and sends no more. */
  close(): void;
}

function sessionKey({ walletPubkey, relays, secretKey }: NwcConnection): string {
  const hash = createHash("sha256").update(secretKey());
  return hash.update(JSON.stringify([walletPubkey, relays])).digest("hex");
}

export function createNwcClient(options: NwcClientOptions): NwcClient {
  const { dialler, verifier, clock, requestTimeoutMs: timeoutMs, idleMs = 30_000 } = options;
  const sessions = new Map<string, WalletSession>();
  let closed = false;

  function session(connection: NwcConnection): WalletSession {
    const key = sessionKey(connection);
    const onIdle = () => sessions.delete(key);
    const found =
      sessions.get(key) ??
      new WalletSession(connection, { dialler, verifier, clock, timeoutMs, idleMs, onIdle });
    sessions.set(key, found);
    if (closed) found.close();
    return found;
  }

  return {
    wallet: (connection) => new Wallet(connection.relays, () => session(connection), options),
    close() {
      closed = true;
      for (const open of sessions.values()) open.close();
    },
  };
}
