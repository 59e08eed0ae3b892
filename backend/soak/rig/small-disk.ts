import { spawnSync } from "node:child_process";
import { closeSync, openSync, rmSync, writeSync } from "node:fs";
import { join } from "node:path";
import { type Defer, scratchFolder } from "./rig.ts";

const MEBIBYTES = 256;

/** A folder that can be made to take no more, with no harm to the machine's own disk. */
export interface SmallDisk {
  kind: string;
  folder: string;
  fill(pid: number | undefined): void;
  free(pid: number | undefined): void;
}

function succeeds(command: string, ...args: string[]): boolean {
  return spawnSync(command, args).status === 0;
}

function writeUntilFull(file: string): void {
  const descriptor = openSync(file, "w");
  const block = Buffer.alloc(1024 * 1024);
  try {
    for (let written = 0; written <= MEBIBYTES + 1; written++) writeSync(descriptor, block);
    throw new Error(`${file} is not on the small disk`);
  } catch (error) {
    if (!(error instanceof Error && "code" in error && error.code === "ENOSPC")) throw error;
  } finally {
    closeSync(descriptor);
  }
}

/** A tmpfs, where this user may mount one. */
export function mountedDisk(defer: Defer): SmallDisk | undefined {
  const folder = scratchFolder(defer);
  if (!succeeds("mount", "-t", "tmpfs", "-o", `size=${MEBIBYTES}m`, "tmpfs", folder)) return;
  defer(() => succeeds("umount", "--lazy", folder));
  const ballast = join(folder, "ballast");
  return {
    kind: "a tmpfs",
    folder,
    fill: () => writeUntilFull(ballast),
    free: () => rmSync(ballast),
  };
}

export const canLimitFiles = () => succeeds("prlimit", "--version");

/** A limit on the size of the process's files, which makes each of its writes fail. */
export function limitedDisk(defer: Defer): SmallDisk {
  function limit(pid: number | undefined, bytes: string) {
    if (succeeds("prlimit", `--pid=${pid}`, `--fsize=${bytes}:`)) return;
    throw new Error("filling the disk needs the right to mount, or Linux's prlimit");
  }
  return {
    kind: "a file-size limit",
    folder: scratchFolder(defer),
    fill: (pid) => limit(pid, "0"),
    free: (pid) => limit(pid, "unlimited"),
  };
}
