const tagsNamed = (event, name) => event.tags.filter((tag) => tag[0] === name).map((tag) => tag[1]);

/** The access rules of docs/relay.md, written plainly and with none of the engine's code. */
export class AccessModel {
  policy = { public_read: false, public_write: false };
  banned = new Set();
  /** By id: `{private, restricted, hidden, members}`. */
  groups = new Map();

  constructor(readonly manager) {
    this.members = new Set([manager]);
  }

  allow(pubkey) {
    this.banned.delete(pubkey);
    this.members.add(pubkey);
  }

  remove(pubkey) {
    this.members.delete(pubkey);
    for (const group of this.groups.values()) group.members.delete(pubkey);
  }

  ban(pubkey) {
    this.remove(pubkey);
    this.banned.add(pubkey);
  }

  mayEnter(keys) {
    if (keys.some((key) => this.members.has(key))) return true;
    return this.policy.public_read && !keys.some((key) => this.banned.has(key));
  }

  mayRead(keys, event) {
    if (!this.mayEnter(keys)) return false;
    const counted = keys.filter((key) => this.mayEnter([key]));
    if (event.kind === 9009 || event.kind === 30390) return counted.includes(event.pubkey);
    if (event.kind === 4 || event.kind === 1059) {
      return [event.pubkey, ...tagsNamed(event, "p")].some((key) => counted.includes(key));
    }
    const group = this.groups.get(tagsNamed(event, event.kind >= 39000 ? "d" : "h")[0]);
    if (!group || counted.some((key) => key === this.manager || group.members.has(key)))
      return true;
    if (event.kind === 39000) return !group.hidden;
    if (event.kind === 39002) return !group.hidden && !group.private;
    return !group.private;
  }

  /** For an event that its own author sends, authenticated. */
  mayWrite(event) {
    const { pubkey, kind } = event;
    if (this.banned.has(pubkey)) return false;
    const isMail = kind === 1059 && tagsNamed(event, "p").some((key) => this.members.has(key));
    if (!this.members.has(pubkey) && !this.policy.public_write && !isMail) return false;
    if (pubkey === this.manager) return true;
    const group = this.groups.get(tagsNamed(event, "h")[0]);
    return kind !== 9009 && (!group?.restricted || group.members.has(pubkey));
  }
}
