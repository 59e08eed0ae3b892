import type { NostrEvent } from "nostr-tools/core";
import { groupIdOf } from "../events/facts.ts";
import { isGroupCommand, isGroupState, KIND } from "../events/kinds.ts";
import { serialise } from "../events/serialise.ts";
import { hasTag } from "../events/tags.ts";
import { checkRoomForGroup } from "../groups/commands.ts";
import { emptyGroup, groupsNamedBy, isWithdrawal, putGroup } from "../groups/group.ts";
import { withinRemainsLimit } from "../groups/remains.ts";
import { Refusal } from "../refusal.ts";
import type { Change, Group } from "../relays/records.ts";
import type { Relay } from "../relays/relay.ts";
import type { RelayState } from "../relays/state.ts";
import { UnreadableFile } from "./decode-stream.ts";
import { fitGroups } from "./fit-groups.ts";
import type { ImportReport } from "./import-report.ts";
import { isUnsettled, replayGroups } from "./replay-groups.ts";

export interface NumberedEvent {
  line: number;
  event: NostrEvent;
}

/** Group history waits in memory for the end of the file, since a file may be in any order. */
const MAX_HISTORY_BYTES = 128 * 1024 * 1024;

const LOCKED: Group = {
  ...emptyGroup(),
  private: true,
  restricted: true,
  hidden: true,
  closed: true,
};
const SEALED: Group = { ...LOCKED, status: "importing" };

/** Rebuilds the groups that a file has and the relay has not. Existing groups keep their state. */
export class GroupImport {
  readonly #commands: NumberedEvent[] = [];
  readonly #lists: NostrEvent[] = [];
  readonly #named = new Set<string>();
  /** By anyone at all, which is enough where nothing else is known of a group. */
  readonly #calledPrivate = new Set<string | undefined>();
  #bytes = 0;

  constructor(
    private readonly relay: Relay,
    private readonly report: ImportReport,
  ) {}

  noteList(event: NostrEvent): void {
    if (!isGroupState(event.kind) && event.kind !== KIND.memberList) return;
    this.#lists.push(event);
    this.#hold(event);
  }

  /** Whether to store the event now. Its group is sealed first, in case it proves to be private. */
  async admit({ line, event }: NumberedEvent): Promise<boolean> {
    try {
      const [id, ...others] = new Set(isWithdrawal(event.kind) ? [] : groupsNamedBy(event));
      if (others.length > 0) throw new Refusal("invalid", "an event belongs to one group at most");
      if (id !== undefined) await this.#seal(id, event.kind);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.report.reject(line, error.reason);
      return false;
    }
    if (!isGroupCommand(event.kind)) return true;
    this.#commands.push({ line, event });
    this.#hold(event);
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

    await relay.change((state) =>
      withinRemainsLimit(state, { changes: this.#settle(state, replay.groups) }),
    );
  }

  #settle(state: RelayState, rebuilt: Map<string, Group>): Change[] {
    const described = [...rebuilt].filter(([id]) => isUnsettled(state, id));
    const groups = fitGroups(state, described);
    // With no history, the tag came from a relay without groups, where anyone could read it.
    const plain = state.config.groups.enabled ? emptyGroup() : null;
    const undescribed = [...this.#named]
      .filter((id) => isUnsettled(state, id) && !groups.has(id))
      .map((key): Change => {
        const value = this.#calledPrivate.has(key) ? LOCKED : plain;
        return { collection: "groups", key, value };
      });
    return [...[...groups].map(([id, group]) => putGroup(id, group)), ...undescribed];
  }

  async #seal(id: string, kind: number) {
    const status = this.relay.state.records.groups.get(id)?.status;
    if (status === "deleted" && kind !== KIND.deleteGroup) {
      throw new Refusal("invalid", "its group was deleted from this relay");
    }
    // Clients hide a group once they see its deletion.
    if (status === "open" && kind === KIND.deleteGroup) {
      throw new Refusal("invalid", "it deletes a group that this relay keeps");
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

  #hold(event: NostrEvent) {
    if (hasTag(event, "private")) this.#calledPrivate.add(groupIdOf(event));
    this.#bytes += serialise(event).length;
    if (this.#bytes > MAX_HISTORY_BYTES) {
      throw new UnreadableFile("the file has more than 128 MiB of group history");
    }
  }
}
