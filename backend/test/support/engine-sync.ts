import { nip77 } from "nostr-tools";

let serial = 0;

export function storageOf(events) {
  const storage = new nip77.NegentropyStorageVector();
  for (const { created_at, id } of events) storage.insert(created_at, id);
  storage.seal();
  return storage;
}

/** Runs nostr-tools' side of NIP-77 over a `TestSocket`. Throws the reason of a NEG-ERR. */
export async function reconcile(socket, filter, local = []) {
  const id = `neg${++serial}`;
  const negentropy = new nip77.Negentropy(storageOf(local));
  const [have, need] = [new Set(), new Set()];
  socket.send("NEG-OPEN", id, filter, negentropy.initiate());
  for (;;) {
    const [type, , message] = await socket.next(([, subject]) => subject === id);
    if (type === "NEG-ERR") throw new Error(message);
    const reply = negentropy.reconcile(
      message,
      (found) => have.add(found),
      (found) => need.add(found),
    );
    if (reply === null) break;
    socket.send("NEG-MSG", id, reply);
  }
  socket.send("NEG-CLOSE", id);
  return { have: [...have].sort(), need: [...need].sort() };
}
