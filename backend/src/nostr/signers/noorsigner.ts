import { randomUUID } from "node:crypto";
import { connect, type Socket } from "node:net";
import { isRecord } from "../event.ts";
import { within } from "../outbound/deadline.ts";
import { foreignJson, foreignText } from "../relay-client/foreign-text.ts";
import type { Verifier } from "../verifier.ts";
import { attachSignature } from "./attach-signature.ts";
import { readPeerKey } from "./read-keys.ts";
import type { Signer } from "./signer.ts";

const MAX_REPLY_LENGTH = 1024 * 1024;

async function firstLine(socket: Socket): Promise<string> {
  let text = "";
  for await (const chunk of socket.setEncoding("utf8")) {
    text += chunk;
    if (text.includes("\n") || text.length > MAX_REPLY_LENGTH) break;
  }
  return text.split("\n", 1).join("");
}

/** The daemon takes one JSON line on a connection, and puts every result in `signature`. */
async function ask(socketPath: string, request: object, timeoutMs: number): Promise<string> {
  const socket = connect({ path: socketPath });
  socket.write(`${JSON.stringify({ id: randomUUID(), ...request })}\n`);
  const line = await within(timeoutMs, firstLine(socket))
    .catch(() => undefined)
    .finally(() => socket.destroy());
  if (line === undefined) throw new Error(`NoorSigner does not answer at ${socketPath}`);
  const reply = foreignJson(line);
  if (!isRecord(reply)) throw new Error("NoorSigner's answer could not be read");
  if (typeof reply.signature === "string" && !reply.error) return reply.signature;
  throw new Error(`NoorSigner refused: ${foreignText(reply.error)}`);
}

/** Signs with the account that is active when it is first used, and with no other. */
export function noorsigner(
  socketPath: string,
  { verifier, timeoutMs }: { verifier: Verifier; timeoutMs: number },
): Signer {
  const call = (request: object) => ask(socketPath, request, timeoutMs);
  let account: string | undefined;

  async function pubkey(): Promise<string> {
    // Older daemons have no `get_pubkey`.
    account ??= readPeerKey(await call({ method: "get_npub" }));
    if (!account) throw new Error("NoorSigner did not give a valid key");
    return account;
  }

  return {
    pubkey,
    async sign(template) {
      // The daemon needs `pubkey` in the event, though its manual's example has none.
      const unsigned = { ...template, pubkey: await pubkey() };
      const sig = await call({ method: "sign_event", event_json: JSON.stringify(unsigned) });
      return attachSignature(unsigned, sig, verifier);
    },
    encrypt: (recipient_pubkey, plaintext) =>
      call({ method: "nip44_encrypt", plaintext, recipient_pubkey }),
    close() {},
  };
}
