import type { Identity } from "@moorage/spec/tenant";
import { createSignal } from "solid-js";
import { forgetPrivateQueries } from "../api/query-client.ts";
import { stored } from "./stored.ts";

export interface Session extends Identity {
  /** False for someone who signed in only to join a relay. */
  is_tenant: boolean;
}

const storedSession = stored<Session>("session");
const [current, setCurrent] = createSignal(storedSession.read());

/** Who is signed in. It holds nothing secret. */
export const session = current;

function adopt(next: Session | undefined): void {
  if (next?.pubkey !== current()?.pubkey) forgetPrivateQueries();
  setCurrent(next);
}

export function setSession(next: Session | undefined): void {
  storedSession.write(next);
  adopt(next);
}

/** For components under RequireSession, which remounts them when the key changes. */
export function useIdentity(): Identity {
  const identity = current();
  if (!identity) throw new Error("You are not signed in.");
  return identity;
}

// Signing in or out in one tab does so in all.
addEventListener("storage", (event) => {
  if (event.key === storedSession.key || event.key === null) adopt(storedSession.read());
});
