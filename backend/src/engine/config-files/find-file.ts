import { join } from "node:path";
import { hostsOf, labelOf } from "../relays/hosts.ts";
import { idOfFile, listFiles } from "./list-files.ts";
import { readConfigFile } from "./read-config-file.ts";

/**
 * The sound file whose relay has this id, schema, host or subdomain. If there is none, `warn` hears
 * of each broken file, since one of them may be the one that is meant.
 */
export async function findFile(folder: string, wanted: string, warn: (problem: string) => void) {
  const problems: string[] = [];
  const files = await listFiles(folder).catch(() => new Map<string, string>());
  for (const name of files.keys()) {
    const file = await readConfigFile(join(folder, name));
    if (typeof file === "string") {
      problems.push(`Cannot use ${join(folder, name)}: ${file}`);
      continue;
    }
    const id = idOfFile(name);
    const { config } = file;
    const names = [name, id, config.schema, ...hostsOf(config), labelOf(config)];
    if (names.includes(wanted)) return { id, config };
  }
  for (const problem of problems) warn(problem);
  return undefined;
}
