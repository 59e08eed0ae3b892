import { join } from "node:path";
import { hostsOf, labelOf } from "../relays/hosts.ts";
import { idOfFile, listFiles } from "./list-files.ts";
import { readConfigFile } from "./read-config-file.ts";

/** The sound file, if any, whose relay has this id, schema, host or subdomain. */
export async function findFile(folder: string, wanted: string) {
  const files = await listFiles(folder).catch(() => new Map<string, string>());
  for (const name of files.keys()) {
    const file = await readConfigFile(join(folder, name));
    if (typeof file === "string") continue;
    const id = idOfFile(name);
    const { config } = file;
    const names = [name, id, config.schema, ...hostsOf(config), labelOf(config)];
    if (names.includes(wanted)) return { id, config };
  }
  return undefined;
}
