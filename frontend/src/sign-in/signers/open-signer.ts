import type { Credential, Signer } from "./signer.ts";

/** Each kind of signer loads only its own code. */
export async function openSigner(credential: Credential): Promise<Signer> {
  switch (credential.type) {
    case "extension":
      return (await import("./extension.ts")).extensionSigner;
    case "key":
      return (await import("./key.ts")).keySigner(credential);
    case "remote":
      return (await import("./remote.ts")).remoteSigner(credential);
    case "keycast":
      return (await import("./keycast.ts")).keycastSigner(credential);
  }
}
