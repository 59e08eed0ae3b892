import { readdir, stat } from "node:fs/promises";
import { join } from "node:path";

/** Hidden files, and what Vim, Emacs, JetBrains, patch and the like leave beside a file. */
const NOT_A_CONFIG = /^[.#]|~$|^4913$|___jb_\w+___$|\.(sw[op]|swx|tmp|bak|orig|rej|crswap)$/i;

/** Each config file's name, with a stamp that changes when the file does. Links are followed. */
export async function listFiles(folder: string): Promise<Map<string, string>> {
  const files = new Map<string, string>();
  for (const name of (await readdir(folder)).sort()) {
    if (NOT_A_CONFIG.test(name)) continue;
    const info = await stat(join(folder, name)).catch(() => undefined);
    // One that cannot be looked at is broken, which is not the same as deleted.
    if (!info || info.isFile()) files.set(name, `${info?.ino} ${info?.size} ${info?.ctimeMs}`);
  }
  return files;
}

/** The id that a file's relay has in the control API. */
export function idOfFile(name: string): string {
  return name.replace(/\.toml$/i, "").replace(/[^\w.-]/gu, (odd) => `_${odd.codePointAt(0)}`);
}
