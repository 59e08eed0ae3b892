import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from "node:crypto";
import { readFact, writeFact } from "./facts.ts";
import type { Database } from "./open-database.ts";

const NONCE_BYTES = 12;
const TAG_BYTES = 16;

/** Encrypts secrets at rest: base64 of nonce, tag and AES-256-GCM ciphertext. */
export class SecretBox {
  readonly #key: Buffer;

  constructor(secret: string) {
    this.#key = Buffer.from(hkdfSync("sha256", secret, "", "moorage secrets at rest", 32));
  }

  seal(text: string): string {
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv("aes-256-gcm", this.#key, nonce);
    const ciphertext = Buffer.concat([cipher.update(text, "utf8"), cipher.final()]);
    return Buffer.concat([nonce, cipher.getAuthTag(), ciphertext]).toString("base64");
  }

  open(sealed: string): string {
    const bytes = Buffer.from(sealed, "base64");
    const decipher = createDecipheriv("aes-256-gcm", this.#key, bytes.subarray(0, NONCE_BYTES));
    decipher.setAuthTag(bytes.subarray(NONCE_BYTES, NONCE_BYTES + TAG_BYTES));
    const ciphertext = bytes.subarray(NONCE_BYTES + TAG_BYTES);
    return Buffer.concat([decipher.update(ciphertext), decipher.final()]).toString("utf8");
  }

  /** Whether this box opens what the database holds. The first box to ask sets the key. */
  fits(db: Database): boolean {
    const sample = readFact(db, "sealed_sample");
    if (sample === undefined) {
      writeFact(db, "sealed_sample", this.seal("moorage"));
      return true;
    }
    try {
      return this.open(sample) === "moorage";
    } catch {
      return false;
    }
  }
}
