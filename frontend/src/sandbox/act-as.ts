import { signIn } from "../sign-in/sign-in.ts";
import { fetchSandbox } from "./queries.ts";

export type Role = "tenant" | "admin";

/** Signs in with one of the sandbox's own two keys. */
export async function actAs(role: Role): Promise<void> {
  const sandbox = await fetchSandbox();
  const secret = role === "admin" ? sandbox.admin_secret : sandbox.tenant_secret;
  await signIn({ type: "key", secret });
}
