import { isDeepStrictEqual } from "node:util";
import { isRecord } from "../../nostr/event.ts";
import { parseConfig, type RelayConfig } from "../relays/config.ts";
import type { Directory } from "../relays/directory.ts";
import { mergePatch } from "../relays/merge-patch.ts";
import { type Provisioning, ProvisioningError } from "../relays/provisioning.ts";

export interface Relays {
  directory: Directory;
  provisioning: Provisioning;
}

/** What the file said last time. It is in the store, so that every node and backup has it. */
const MARK = "config-file";

/** The merge patch that turns one value into the other. */
function difference(before: unknown, after: unknown): unknown {
  if (!isRecord(before) || !isRecord(after)) return after ?? null;
  const keys = [...new Set([...Object.keys(before), ...Object.keys(after)])];
  const changed = keys.filter((key) => !isDeepStrictEqual(before[key], after[key]));
  return Object.fromEntries(changed.map((key) => [key, difference(before[key], after[key])]));
}

/** Applies what changed in a relay's file, and so keeps what NIP-86 and the control API changed. */
export async function applyFile(relays: Relays, id: string, config: RelayConfig): Promise<void> {
  const { directory, provisioning } = relays;
  if (!(await directory.store.findRelay({ id }))) await provisioning.create(id, config);
  const relay = await directory.find({ id });
  if (relay?.state.config.schema !== config.schema) {
    throw new ProvisioningError(400, "schema: it cannot be changed");
  }
  const last = relay.state.records.marks.get(MARK);
  const value = JSON.stringify(config);
  if (last === value) return;
  const patch = last && difference(parseConfig(JSON.parse(last)), config);
  await provisioning.update(id, (current) => (patch ? mergePatch(current, patch) : config));
  await relay.change(() => ({ changes: [{ collection: "marks", key: MARK, value }] }));
}
