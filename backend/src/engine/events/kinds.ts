export const KIND = {
  directMessage: 4,
  deletion: 5,
  repost: 6,
  genericRepost: 16,
  vanish: 62,
  giftWrap: 1059,
  report: 1984,
  memberAdded: 8000,
  memberRemoved: 8001,
  putUser: 9000,
  removeUser: 9001,
  editGroup: 9002,
  deleteGroupEvent: 9005,
  createGroup: 9007,
  deleteGroup: 9008,
  createGroupInvite: 9009,
  updatePins: 9010,
  joinGroup: 9021,
  leaveGroup: 9022,
  zapReceipt: 9735,
  memberList: 13534,
  ephemeralGiftWrap: 21059,
  auth: 22242,
  joinRelay: 28934,
  invite: 28935,
  leaveRelay: 28936,
  pushSubscription: 30390,
  role: 33534,
  groupMetadata: 39000,
  groupAdmins: 39001,
  groupMembers: 39002,
  groupRoles: 39003,
  groupCallers: 39004,
  groupPins: 39005,
} as const;

export function isEphemeral(kind: number): boolean {
  return kind >= 20000 && kind < 30000;
}

export function isAddressable(kind: number): boolean {
  return kind >= 30000 && kind < 40000;
}

/** Whether only the latest version is kept, which includes the addressable kinds. */
export function isReplaceable(kind: number): boolean {
  return kind === 0 || kind === 3 || (kind >= 10000 && kind < 20000) || isAddressable(kind);
}

export function isPrivateMessage(kind: number): boolean {
  return kind === KIND.directMessage || kind === KIND.giftWrap || kind === KIND.ephemeralGiftWrap;
}

export function isGroupModeration(kind: number): boolean {
  return kind >= 9000 && kind <= 9020;
}

/** Moderation, and the requests to join and to leave. */
export function isGroupCommand(kind: number): boolean {
  return kind >= 9000 && kind <= KIND.leaveGroup;
}

export function isGroupState(kind: number): boolean {
  return kind >= KIND.groupMetadata && kind <= KIND.groupPins;
}

/** NIP-29 and NIP-43 state, which only the relay's own key may sign. */
export function isRelayState(kind: number): boolean {
  return (
    isGroupState(kind) ||
    kind === KIND.memberList ||
    kind === KIND.memberAdded ||
    kind === KIND.memberRemoved ||
    kind === KIND.role ||
    kind === KIND.invite
  );
}
