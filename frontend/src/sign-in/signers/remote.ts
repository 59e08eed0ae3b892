import {
  type BunkerPointer,
  BunkerSigner,
  type BunkerSignerParams,
  createNostrConnectURI,
} from "nostr-tools/nip46";
import { SimplePool } from "nostr-tools/pool";
import { generateSecretKey, getPublicKey } from "nostr-tools/pure";
import { bytesToHex, hexToBytes } from "nostr-tools/utils";
import { errorMessage } from "../../api/api-error.ts";
import { setSignerWait } from "../signer-wait.ts";
import type { RemoteCredential, Signer } from "./signer.ts";

const PERMISSIONS = ["get_public_key", "sign_event:27235"];
const PATIENCE_MS = 1500;

const options: BunkerSignerParams = {
  pool: new SimplePool(),
  // Long enough to find a phone and unlock it.
  timeout: 120_000,
  onauth(url) {
    if (/^https?:\/\//i.test(url) && URL.canParse(url)) setSignerWait({ approvalUrl: url });
  },
};

function explain(error: unknown): Error {
  const message = errorMessage(error);
  if (!message.startsWith("nostr-tools")) return new Error(`Your signer refused: ${message}`);
  return new Error(
    message.includes("timeout")
      ? "Your signer did not answer. Check that it is running, and try again."
      : "Could not reach your signer's relays. Try again in a moment.",
  );
}

function open(credential: RemoteCredential, params = options): BunkerSigner {
  const pointer = { pubkey: credential.signer_pubkey, relays: credential.relays, secret: null };
  return BunkerSigner.fromBunker(hexToBytes(credential.client_secret), pointer, params);
}

/** One exchange with the remote signer (NIP-46). Nothing stays subscribed between two. */
async function ask<Result>(
  credential: RemoteCredential,
  request: (bunker: BunkerSigner) => Promise<Result>,
): Promise<Result> {
  const bunker = open(credential);
  const slow = setTimeout(() => setSignerWait((wait) => wait ?? {}), PATIENCE_MS);
  try {
    return await request(bunker);
  } catch (error) {
    throw explain(error);
  } finally {
    clearTimeout(slow);
    setSignerWait(undefined);
    await bunker.close();
  }
}

export function remoteSigner(credential: RemoteCredential): Signer {
  return {
    signEvent: (template) => ask(credential, (bunker) => bunker.signEvent(template)),
    nip44Decrypt: (sender, ciphertext) =>
      ask(credential, (bunker) => bunker.nip44Decrypt(sender, ciphertext)),
  };
}

function credentialFor(clientSecret: Uint8Array, pointer: BunkerPointer): RemoteCredential {
  return {
    type: "remote",
    client_secret: bytesToHex(clientSecret),
    signer_pubkey: pointer.pubkey,
    relays: pointer.relays,
  };
}

/** The link's key is the signer's own. The user's is the one that signs, and may differ. */
export async function connectBunker(link: BunkerPointer, name: string): Promise<RemoteCredential> {
  const credential = credentialFor(generateSecretKey(), link);
  const metadata = JSON.stringify({ name, url: location.origin });
  await ask(credential, async (bunker) => {
    await bunker.sendRequest("connect", [
      link.pubkey,
      link.secret ?? "",
      PERMISSIONS.join(),
      metadata,
    ]);
    await bunker.getPublicKey();
  });
  return credential;
}

export interface Invitation {
  uri: string;
  accepted: Promise<RemoteCredential>;
}

/** A nostrconnect:// link for a signer app to scan. */
export function inviteSigner(relays: string[], name: string, abort: AbortSignal): Invitation {
  const clientSecret = generateSecretKey();
  const uri = createNostrConnectURI({
    clientPubkey: getPublicKey(clientSecret),
    relays,
    secret: bytesToHex(crypto.getRandomValues(new Uint8Array(16))),
    perms: PERMISSIONS,
    name,
    url: location.origin,
  });
  const accepted = BunkerSigner.fromURI(clientSecret, uri, options, abort).then(
    async (bunker) => {
      await bunker.close();
      return credentialFor(clientSecret, bunker.bp);
    },
    () => {
      throw new Error("The connection to the signer relays was lost.");
    },
  );
  return { uri, accepted };
}

/** A courtesy that NIP-46 lets a signer ignore, so nobody waits for the answer. */
export function logOut(credential: RemoteCredential): void {
  const bunker = open(credential, { pool: options.pool });
  bunker.logout().catch(() => bunker.close());
}
