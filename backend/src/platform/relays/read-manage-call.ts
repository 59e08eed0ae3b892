import { readPubkey } from "@moorage/spec/read-pubkey";
import type { ManageCall } from "@moorage/spec/relay-contents";
import { HOLDS_SECRET_KEY, holdsSecretKey } from "@moorage/spec/secret-key";
import { ApiError } from "../api/api-error.ts";

/** Which of a method's params is a public key. */
const KEY_POSITIONS = new Map([
  ["allowpubkey", 0],
  ["unallowpubkey", 0],
  ["banpubkey", 0],
  ["unbanpubkey", 0],
  ["assignrole", 0],
  ["unassignrole", 0],
  ["assignname", 0],
  ["unassignname", 0],
  ["addgroupmember", 1],
  ["removegroupmember", 1],
]);

function refuse(position: number, problem: string): never {
  throw new ApiError("bad-request", `params.${position} ${problem}.`, "params");
}

function readKey(param: unknown, position: number): string {
  const read = readPubkey(typeof param === "string" ? param : "");
  return "pubkey" in read ? read.pubkey : refuse(position, read.problem);
}

/** NIP-86 takes keys in hex alone, and this API takes them as people paste them. */
export function readManageCall({ method, params }: ManageCall): ManageCall {
  const read = params.map((param, position) => {
    if (position === KEY_POSITIONS.get(method)) return readKey(param, position);
    return holdsSecretKey(JSON.stringify(param)) ? refuse(position, HOLDS_SECRET_KEY) : param;
  });
  return { method, params: read };
}
