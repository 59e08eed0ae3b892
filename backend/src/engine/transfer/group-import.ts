import type { NostrEvent } from "nostr-tools/core";
import { isGroupCommand, isGroupState, KIND } from "../events/kinds.ts";
import { serialise } from "../events/serialise.ts";
import { tagValues } from "../events/tags.ts";
import { checkRoomForGroup } from "../groups/commands.ts";
import { emptyGroup, putGroup } from "../groups/group.ts";
import { Refusal } from "../refusal.ts";
import type { Change, Group } from "../relays/records.ts";
import type { Relay } from "../relays/relay.ts";
import { UnreadableFile } from "./decode-stream.ts";
import type { ImportReport } from "./import-report.ts";
import { replayGroups } from "./replay-groups.ts";

export interface NumberedEvent {
  line: number;
  event: NostrEvent;
}

/** Group history waits in memory for the end of the file, since a file may be in any order. */
const MAX_HISTORY_BYTES = 128 * 1024 * 1024;

const SEALED: Group = {
  ...emptyGroup(),
  ...{ private: true, restricted: true, hidden: true, closed: true },
  status: "importing",
};

/** Rebuilds the groups that a file has and the relay has not. Existing groups keep their state. */
export class GroupImport {
  readonly #commands: NumberedEvent[] = [];
  readonly #lists: NostrEvent[] = [];
  readonly #named = new Set<string>();
  #bytes = 0;

  constructor(
    private readonly relay: Relay,
    private readonly report: ImportReport,
  ) {}

  noteList(event: NostrEvent): void {
    if (!isGroupState(event.kind)) return;
    this.#lists.push(event);
    this.#count(event);
  }

  /** Whether to store the event now. Its group is sealed first, in case it proves to be private. */
  async admit({ line, event }: NumberedEvent): Promise<boolean> {
    try {
      const [id, ...others] = new Set(tagValues(event, "h"));
      if (others.length > 0) throw new Refusal("invalid", "an event belongs to one group at most");
      if (id !== undefined) await this.#seal(id, event.kind);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.report.reject(line, error.reason);
      return false;
    }
    if (!isGroupCommand(event.kind)) return true;
    this.#commands.push({ line, event });
    this.#count(event);
    return false;
  }

  async rebuild(): Promise<void> {
    const { relay, report } = this;
    const replay = await replayGroups(relay.state, this.#commands, this.#lists);
    for (const { line, reason } of replay.refused) report.reject(line, reason);
    const now = relay.services.clock.seconds();
    const maxBytes = relay.state.config.limits.storage_bytes;
    const storing = replay.accepted.map(async ({ line, event, erase, tombstones }) => {
      report.record(
        line,
        await relay.commit({ now, event, maxBytes, erase, tombstones }, "import"),
      );
    });
    await Promise.all(storing);

    await relay.change((state) => {
      const isUnsettled = (id: string) =>
        (state.records.groups.get(id)?.status ?? "importing") === "importing";
      const plain = state.config.groups.enabled ? emptyGroup() : null;
      const ids = [...new Set([...this.#named, ...replay.groups.keys()])].filter(isUnsettled);
      // With no history, the tag came from a relay without groups, where anyone could read it.
      const changes = ids.map(
        (key): Change => ({ collection: "groups", key, value: replay.groups.get(key) ?? plain }),
      );
      return { changes };
    });
  }

  async #seal(id: string, kind: number) {
    const status = this.relay.state.records.groups.get(id)?.status;
    if (status === "deleted" && kind !== KIND.deleteGroup) {
      throw new Refusal("invalid", "its group was deleted from this relay");
    }
    if (status === undefined) {
      await this.relay.change((state) => {
        if (state.records.groups.has(id)) return {};
        checkRoomForGroup(state, id);
        return { changes: [putGroup(id, SEALED)] };
      });
    }
    this.#named.add(id);
  }

  #count(event: NostrEvent) {
    this.#bytes += serialise(event).length;
    if (this.#bytes > MAX_HISTORY_BYTES) {
      throw new UnreadableFile("the file has more than 128 MiB of group history");
    }
  }
}
