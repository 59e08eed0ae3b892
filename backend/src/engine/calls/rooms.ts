import type { RelayConfig } from "../relays/config.ts";

/** Relays share a LiveKit server, so a room is named for its relay too. No schema has a colon. */
export function roomName({ schema }: RelayConfig, groupId: string): string {
  return `${schema}:${groupId}`;
}

export function parseRoomName(name: string): { schema: string; groupId: string } | undefined {
  const [, schema, groupId] = /^([\w-]+):(.+)$/s.exec(name) ?? [];
  return schema && groupId ? { schema, groupId } : undefined;
}
