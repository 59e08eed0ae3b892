import type { NostrEvent } from "nostr-tools/core";
import { createEffect } from "solid-js";
import { createStore } from "solid-js/store";
import { useSite } from "../api/site.ts";
import { type Profile, readProfile } from "./read-profile.ts";

const [profiles, setProfiles] = createStore<Record<string, Profile & { created_at: number }>>({});
const asked = new Set<string>();
const waiting: string[] = [];

/** What is known so far; it starts no look-up. */
export function knownProfile(pubkey: string): Profile | undefined {
  return profiles[pubkey];
}

/** Takes a kind 0 event whose signature has been checked, and keeps the newest for each key. */
export function rememberProfile(event: NostrEvent): void {
  if (event.created_at <= (profiles[event.pubkey]?.created_at ?? -1)) return;
  setProfiles(event.pubkey, { ...readProfile(event.content), created_at: event.created_at });
}

/** Keys that appear together are looked up together, and each once. */
function lookUpSoon(pubkey: string, relays: string[]): void {
  if (asked.has(pubkey)) return;
  asked.add(pubkey);
  if (waiting.push(pubkey) > 1) return;
  setTimeout(() => {
    const pubkeys = waiting.splice(0);
    import("./look-up-profiles.ts")
      .then(({ lookUpProfiles }) => lookUpProfiles(relays, pubkeys, rememberProfile))
      .catch(() => {
        for (const failed of pubkeys) asked.delete(failed);
      });
  }, 50);
}

/** Looks these keys up; `knownProfile` has each answer as it arrives. */
export function useProfiles(pubkeys: () => string[]): void {
  const site = useSite();
  createEffect(() => {
    const relays = [...(site.data?.profile_relays ?? [])];
    if (relays.length === 0) return;
    for (const pubkey of pubkeys()) lookUpSoon(pubkey, relays);
  });
}
