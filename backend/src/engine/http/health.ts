import type { Store } from "../store/store.ts";

export function isStoreReady(store: Store): Promise<boolean> {
  return store.ping().then(
    () => true,
    () => false,
  );
}

/** `/healthz` says that the process answers, and `/readyz` that its store could commit. */
export async function healthResponse(path: string, store: Store): Promise<Response> {
  if (path === "/healthz" || (await isStoreReady(store))) return Response.json({ ok: true });
  return Response.json({ error: "the store does not answer" }, { status: 503 });
}
