import { type BunkerOptions, BunkerSigner } from "./bunker-signer.ts";
import { localSigner } from "./local-signer.ts";
import { noorsigner } from "./noorsigner.ts";
import type { Signer } from "./signer.ts";
import type { SignerSecret } from "./signer-secret.ts";

/** Contacts nothing yet, so a signer that is away cannot keep the server from starting. */
export function openSigner(secret: SignerSecret, options: BunkerOptions): Signer {
  if (secret.form === "key") return localSigner(secret.secretKey);
  if (secret.form === "bunker") return new BunkerSigner(secret, options);
  return noorsigner(secret.socketPath, options);
}
