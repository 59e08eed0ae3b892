import { createMemo } from "solid-js";
import { useProfiles } from "../../profiles/profiles.ts";
import { useList, useProfilesOnRelay } from "../manage.ts";

// Beyond these, a name is looked up when its row is shown, and search goes by key.
const NAMES_AHEAD = 2000;

/** The relay's members, managers first and then the newest, with names fetched for searching. */
export function useMembers() {
  const query = useList("listmembers");
  const sorted = createMemo(() =>
    (query.data ?? []).toSorted(
      (a, b) =>
        Number(b.can_manage) - Number(a.can_manage) || (b.joined_at ?? 0) - (a.joined_at ?? 0),
    ),
  );
  const first = () =>
    sorted()
      .slice(0, NAMES_AHEAD)
      .map(({ pubkey }) => pubkey);
  useProfiles(first);
  useProfilesOnRelay(first);
  return { query, sorted };
}
