import Database from "better-sqlite3";

export interface Account {
  id: string;
  pubkey: string;
  /** Hex. It is the wallet's Nostr key, and signs its invoices. */
  secret: string;
  client_secret: string;
  balance_msats: number;
}

export interface LedgerInvoice {
  payment_hash: string;
  account_id: string;
  bolt11: string;
  preimage: string;
  description: string;
  amount_msats: number;
  created_at: number;
  expires_at: number;
  settled_at: number | null;
  payer_id: string | null;
}

export type Payment =
  | { status: "paid"; invoice: LedgerInvoice }
  | { status: "unknown-invoice" | "already-paid" | "expired" | "insufficient-balance" };

const SCHEMA = `
  CREATE TABLE IF NOT EXISTS accounts (
    id TEXT PRIMARY KEY,
    pubkey TEXT NOT NULL UNIQUE,
    secret TEXT NOT NULL,
    client_secret TEXT NOT NULL,
    balance_msats INTEGER NOT NULL CHECK (balance_msats >= 0)
  );
  CREATE TABLE IF NOT EXISTS invoices (
    payment_hash TEXT PRIMARY KEY,
    account_id TEXT NOT NULL REFERENCES accounts,
    bolt11 TEXT NOT NULL UNIQUE,
    preimage TEXT NOT NULL,
    description TEXT NOT NULL,
    amount_msats INTEGER NOT NULL,
    created_at INTEGER NOT NULL,
    expires_at INTEGER NOT NULL,
    settled_at INTEGER,
    payer_id TEXT REFERENCES accounts
  );`;

/** The simulated Lightning network: who holds what, and which invoices are paid. */
export class Ledger {
  readonly #db: Database.Database;

  constructor(file: string) {
    this.#db = new Database(file);
    this.#db.pragma("journal_mode = WAL");
    this.#db.exec(SCHEMA);
  }

  addAccount(account: Account): void {
    this.#db
      .prepare(
        "INSERT INTO accounts VALUES (@id, @pubkey, @secret, @client_secret, @balance_msats)",
      )
      .run(account);
  }

  account(by: "id" | "pubkey", value: string): Account | undefined {
    return this.#db.prepare<[string], Account>(`SELECT * FROM accounts WHERE ${by} = ?`).get(value);
  }

  addInvoice(invoice: LedgerInvoice): void {
    const insert = `INSERT INTO invoices VALUES (@payment_hash, @account_id, @bolt11, @preimage,
      @description, @amount_msats, @created_at, @expires_at, @settled_at, @payer_id)`;
    this.#db.prepare(insert).run(invoice);
  }

  /** By payment hash, or by BOLT11 in any form that a QR code holds. */
  invoice(text: string): LedgerInvoice | undefined {
    const key = text
      .trim()
      .toLowerCase()
      .replace(/^lightning:/, "");
    return this.#db
      .prepare<[string, string], LedgerInvoice>(
        "SELECT * FROM invoices WHERE payment_hash = ? OR bolt11 = ?",
      )
      .get(key, key);
  }

  /** Without a payer the money comes from outside, as from a phone. */
  pay(bolt11: string, payerId: string | null, now: number): Payment {
    return this.#db.transaction((): Payment => {
      const invoice = this.invoice(bolt11);
      if (!invoice) return { status: "unknown-invoice" };
      if (invoice.settled_at !== null) return { status: "already-paid" };
      if (now >= invoice.expires_at) return { status: "expired" };
      if (payerId !== null && !this.#move(payerId, -invoice.amount_msats)) {
        return { status: "insufficient-balance" };
      }
      this.#move(invoice.account_id, invoice.amount_msats);
      this.#db
        .prepare("UPDATE invoices SET settled_at = ?, payer_id = ? WHERE payment_hash = ?")
        .run(now, payerId, invoice.payment_hash);
      return { status: "paid", invoice: { ...invoice, settled_at: now, payer_id: payerId } };
    })();
  }

  close(): void {
    this.#db.close();
  }

  #move(id: string, msats: number): boolean {
    const update = `UPDATE accounts SET balance_msats = balance_msats + @msats
      WHERE id = @id AND balance_msats + @msats >= 0`;
    return this.#db.prepare(update).run({ id, msats }).changes > 0;
  }
}
