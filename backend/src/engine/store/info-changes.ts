import type { InfoChanges } from "./store.ts";

export interface InfoRow {
  seq: number;
  id: string;
  config: string;
}

export function infoPage(rows: InfoRow[], cursor: number): InfoChanges {
  const changes = rows.map(({ id, config }) => {
    const { name, icon, description } = JSON.parse(config).info;
    return { id, name, icon, description };
  });
  return { changes, cursor: rows.at(-1)?.seq ?? cursor };
}
