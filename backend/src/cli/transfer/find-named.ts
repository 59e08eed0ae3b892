import { idOfFile } from "../../engine/config-files/list-files.ts";
import { hostName } from "../../engine/relays/hosts.ts";
import type { RelayIdentity, Store } from "../../engine/store/store.ts";

/** The relay that an operator means by an id, a file name, a schema, an address or a subdomain. */
export async function findNamed(store: Store, name: string): Promise<RelayIdentity | undefined> {
  const host = hostName(name.replace(/^\w+:\/\/|\/$/g, ""));
  return (
    (await store.findRelay({ id: name })) ??
    (await store.findRelay({ id: idOfFile(name) })) ??
    (await store.findSchema(name)) ??
    (await store.findRelay({ host })) ??
    (await store.findRelay({ label: host }))
  );
}
