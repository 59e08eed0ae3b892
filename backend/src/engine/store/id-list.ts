import type { IdList } from "./store.ts";

export function packIds(events: { createdAt: number; id: string }[]): IdList {
  const sorted = events.toSorted((a, b) => a.createdAt - b.createdAt || (a.id < b.id ? -1 : 1));
  const ids = Buffer.alloc(sorted.length * 32);
  for (const [index, { id }] of sorted.entries()) ids.write(id, index * 32, "hex");
  return { timestamps: Float64Array.from(sorted, (event) => event.createdAt), ids };
}
