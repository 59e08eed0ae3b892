import type { Credential } from "./signers/signer.ts";

const DATABASE = "moorage";
const STORE = "vault";
const RECORD = "credential";

interface Sealed {
  key: CryptoKey;
  iv: Uint8Array<ArrayBuffer>;
  ciphertext: ArrayBuffer;
}

/** Stands in where the browser has no IndexedDB or no WebCrypto, until the page is left. */
let unsaved: Credential | undefined;

async function transact<Result>(
  mode: IDBTransactionMode,
  act: (store: IDBObjectStore) => IDBRequest<Result>,
): Promise<Result> {
  const database = await new Promise<IDBDatabase>((resolve, reject) => {
    const opening = indexedDB.open(DATABASE);
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    opening.onsuccess = () => resolve(opening.result);
    opening.onerror = () => reject(opening.error);
  });
  return new Promise<Result>((resolve, reject) => {
    const transaction = database.transaction(STORE, mode);
    const request = act(transaction.objectStore(STORE));
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  }).finally(() => database.close());
}

/** Keeps the credential encrypted under a new key that scripts can use but cannot read. */
export async function saveCredential(credential: Credential): Promise<void> {
  try {
    const key = await crypto.subtle.generateKey({ name: "AES-GCM", length: 256 }, false, [
      "encrypt",
      "decrypt",
    ]);
    const iv = crypto.getRandomValues(new Uint8Array(12));
    const plain = new TextEncoder().encode(JSON.stringify(credential));
    const ciphertext = await crypto.subtle.encrypt({ name: "AES-GCM", iv }, key, plain);
    const sealed: Sealed = { key, iv, ciphertext };
    await transact("readwrite", (store) => store.put(sealed, RECORD));
    unsaved = undefined;
  } catch {
    unsaved = credential;
  }
}

export async function loadCredential(): Promise<Credential | undefined> {
  if (unsaved) return unsaved;
  try {
    const { key, iv, ciphertext } = await transact<Sealed>("readonly", (store) =>
      store.get(RECORD),
    );
    const plain = await crypto.subtle.decrypt({ name: "AES-GCM", iv }, key, ciphertext);
    return JSON.parse(new TextDecoder().decode(plain));
  } catch {
    return undefined;
  }
}

export async function eraseCredential(): Promise<void> {
  unsaved = undefined;
  await transact("readwrite", (store) => store.clear()).catch(() => undefined);
}
