import type { Identity } from "@moorage/spec/tenant";
import { errorMessage } from "../api/api-error.ts";
import { api } from "../api/client.ts";
import { signHeader, storedHeader } from "./auth-header.ts";
import { setSession } from "./session.ts";
import { setSignOutReason } from "./sign-out.ts";
import { openSigner } from "./signers/open-signer.ts";
import type { Credential } from "./signers/signer.ts";
import { saveCredential } from "./vault.ts";

async function createTenant(authorization: string): Promise<void> {
  await api.callAs(authorization, "POST", "/tenants").catch((error: unknown) => {
    throw new Error(`Your account could not be set up. ${errorMessage(error)}`);
  });
}

/** Nothing is kept until every step has passed, so a failure leaves the browser as it was. */
export async function signIn(credential: Credential, asTenant = true): Promise<void> {
  const header = await signHeader(await openSigner(credential));
  const identity = await api.callAs<Identity>(header.value, "GET", "/identity");
  if (asTenant) await createTenant(header.value);
  await saveCredential(credential);
  storedHeader.write(header);
  setSignOutReason(undefined);
  setSession({ ...identity, is_tenant: asTenant });
}
