import type { Relay } from "@moorage/spec/relay";

type Flag = Extract<keyof Relay, `policy_${string}` | `${string}_enabled`>;

/** One on-or-off setting of a relay, in its owner's words. */
export type Switch = {
  flag: Flag;
  label: string;
  description: string;
  /** Asked before it goes on, where that cannot be fully taken back. */
  warning?: string;
  /** Has no effect while the relay charges to join. */
  yieldsToPrice?: boolean;
  needs?: "blossom" | "livekit";
};

export const accessSwitches: Switch[] = [
  {
    flag: "policy_public_join",
    label: "Anyone can join",
    yieldsToPrice: true,
    description: "People who know the address become members without an invite.",
    warning:
      "Anyone who finds the address can take a seat and read what members can, old posts included.",
  },
  {
    flag: "policy_member_invites",
    label: "Members can invite others",
    yieldsToPrice: true,
    description: "When this is off, only you can make invites.",
  },
  {
    flag: "policy_public_read",
    label: "Anyone can read",
    description: "Posts are public. Direct messages and private groups stay private.",
    warning: "Old posts become public too, and copies that people make cannot be taken back.",
  },
  {
    flag: "policy_public_write",
    label: "Anyone can post",
    description: "People can post without being members.",
    warning: "Strangers' posts, spam included, will count towards your storage.",
  },
];

export const featureSwitches: Switch[] = [
  {
    flag: "groups_enabled",
    label: "Groups",
    description: "Separate rooms, each with its own members.",
  },
  {
    flag: "blossom_enabled",
    label: "Photos and files",
    description: "Members can upload them. Anyone with a file's link can open it.",
    needs: "blossom",
  },
  {
    flag: "livekit_enabled",
    label: "Voice and video calls",
    description: "A group can have a room for calls.",
    needs: "livekit",
  },
  {
    flag: "push_enabled",
    label: "Notifications",
    description: "Members' apps can alert them to new posts.",
  },
];

export const advancedSwitches: Switch[] = [
  {
    flag: "management_enabled",
    label: "Manage from other apps",
    description: "You can moderate from a Nostr app as well as from here.",
  },
  {
    flag: "policy_strip_signatures",
    label: "Keep posts from being republished",
    description:
      "Posts are sent without their signatures, so other relays refuse copies. Some apps will not show them.",
  },
];
