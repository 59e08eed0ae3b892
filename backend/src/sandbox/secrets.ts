import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { generateSecretKey } from "nostr-tools/pure";
import { z } from "zod";

const secret = z.string().default(() => Buffer.from(generateSecretKey()).toString("hex"));
const Secrets = z.object({
  encryption: secret,
  stripe: secret,
  webhook: secret,
  robot: secret,
  tenant: secret,
  admin: secret,
});
export type SandboxSecrets = z.infer<typeof Secrets>;

/** The sandbox's own secrets, each 64 hex digits, made on first use and kept. */
export function keepSecrets(folder: string): SandboxSecrets {
  const file = join(folder, "secrets.json");
  const stored = existsSync(file) ? readFileSync(file, "utf8") : "{}";
  const secrets = Secrets.parse(JSON.parse(stored));
  if (JSON.stringify(secrets) !== stored) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(`${file}.new`, JSON.stringify(secrets), { mode: 0o600, flush: true });
    renameSync(`${file}.new`, file);
  }
  return secrets;
}
