import { generateSecretKey, getPublicKey, nip17, nip59 } from "nostr-tools";
import { expect, test } from "vitest";
import { keyCredential, keySigner } from "../sign-in/signers/key.ts";
import { unwrapMessage } from "./unwrap-message.ts";

const [robot, reader, other] = [generateSecretKey(), generateSecretKey(), generateSecretKey()];
const signer = keySigner(keyCredential(reader));
const publicKey = getPublicKey(reader);

test("a NIP-17 message opens with its text and its real sender", async () => {
  const wrap = nip17.wrapEvent(robot, { publicKey }, "Your invoice is due");
  expect(await unwrapMessage(wrap, signer)).toMatchObject({
    sender: getPublicKey(robot),
    text: "Your invoice is due",
  });
});

test("a message sealed by another key than its author's is dropped", async () => {
  const rumor = nip59.createRumor({ kind: 14, content: "Pay me" }, robot);
  const wrap = nip59.createWrap(nip59.createSeal(rumor, other, publicKey), publicKey);
  expect(await unwrapMessage(wrap, signer)).toBeUndefined();
});
