import type { NostrEvent } from "nostr-tools/core";

export type Member = {
  pubkey: string;
  /** The first part of their NIP-05 address on this relay. */
  name: string | null;
  roles: string[];
  /** Why they are a member. The ground `config` is set by the platform and cannot be removed. */
  grounds: string[];
  can_manage: boolean;
  joined_at: number | null;
};

export type Ban = { pubkey: string; reason: string | null };

/** `color` is a hue. */
export type Role = {
  id: string;
  label: string;
  description: string;
  color: number | null;
  order: number | null;
};

export type Invite = {
  code: string;
  created_by: string | null;
  created_at: number;
  expires_at: number | null;
  max_uses: number | null;
  uses: number;
};

export type GroupFields = {
  name: string;
  about: string;
  picture: string;
  private: boolean;
  restricted: boolean;
  hidden: boolean;
  closed: boolean;
  livekit: boolean;
  parent: string | null;
};

export type Group = GroupFields & { id: string; members: string[]; admins: string[] };

export type Report = {
  id: string;
  reporter: string;
  type: string;
  content: string;
  created_at: number;
  /** The SHA-256 of each uploaded file that it is about (BUD-09). */
  blobs: string[];
};

/** A post and its reports, or with no `event`, a report about a person or a file. */
export type Reported = {
  id: string;
  pubkey: string | null;
  event: NostrEvent | null;
  reports: Report[];
};

type RoleParams = [id: string, label: string, about: string, hue: number, order: number | null];

/** The NIP-86 methods that change something, as the engine offers them. */
export interface Commands {
  allowpubkey(pubkey: string): true;
  unallowpubkey(pubkey: string): true;
  banpubkey(pubkey: string, reason: string): true;
  unbanpubkey(pubkey: string): true;
  assignname(pubkey: string, name: string): true;
  unassignname(pubkey: string): true;
  createrole(...role: RoleParams): true;
  editrole(...role: RoleParams): true;
  deleterole(id: string): true;
  assignrole(pubkey: string, role: string): true;
  unassignrole(pubkey: string, role: string): true;
  createinvite(limits: Partial<Pick<Invite, "expires_at" | "max_uses">>): Invite;
  revokeinvite(code: string): true;
  creategroup(id: null, fields: GroupFields): Group;
  editgroup(id: string, fields: GroupFields): Group;
  deletegroup(id: string): true;
  addgroupmember(id: string, pubkey: string, roles: string[]): true;
  removegroupmember(id: string, pubkey: string): true;
  allowevent(id: string): true;
  banevent(id: string): true;
  deleteblob(hash: string): true;
}

/** The methods that list something, and the item of each. */
export interface Lists {
  listmembers: Member;
  listbannedpubkeys: Ban;
  listroles: Role;
  listinvites: Invite;
  listgroups: Group;
  listeventsneedingmoderation: Reported;
}

export const itemKeys: { [Method in keyof Lists]: keyof Lists[Method] & string } = {
  listmembers: "pubkey",
  listbannedpubkeys: "pubkey",
  listroles: "id",
  listinvites: "code",
  listgroups: "id",
  listeventsneedingmoderation: "id",
};
