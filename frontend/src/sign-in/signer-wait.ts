import { createSignal } from "solid-js";

export interface SignerWait {
  /** A page of the signer's where the user must approve (NIP-46's auth challenge). */
  approvalUrl?: string;
}

/** Set while a remote signer keeps us waiting. */
export const [signerWait, setSignerWait] = createSignal<SignerWait>();
