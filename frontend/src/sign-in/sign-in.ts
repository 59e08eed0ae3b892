import type { Identity } from "@moorage/spec/tenant";
import { errorMessage } from "../api/api-error.ts";
import { api } from "../api/client.ts";
import { signHeader, storedHeader } from "./auth-header.ts";
import { replaceSigner } from "./current-signer.ts";
import { setSession } from "./session.ts";
import type { Connection } from "./signers/signer.ts";
import { saveCredential } from "./vault.ts";

async function createTenant(authorization: string): Promise<void> {
  await api.callAs(authorization, "POST", "/tenants").catch((error: unknown) => {
    throw new Error(`Your account could not be set up. ${errorMessage(error)}`);
  });
}

/** Nothing is kept until every step has passed, so a failure leaves the browser as it was. */
export async function signIn({ signer, credential }: Connection, asTenant = true): Promise<void> {
  try {
    const header = await signHeader(signer);
    const identity = await api.callAs<Identity>(header.value, "GET", "/identity");
    if (asTenant) await createTenant(header.value);
    await saveCredential(credential);
    storedHeader.write(header);
    replaceSigner({ pubkey: identity.pubkey, signer });
    setSession({ ...identity, is_tenant: asTenant });
  } catch (error) {
    signer.close?.();
    throw error;
  }
}
