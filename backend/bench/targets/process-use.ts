import { readFileSync } from "node:fs";

const TICKS_A_SECOND = 100;

/** Over all of a process's threads. NaN without Linux's /proc. */
export function cpuSeconds(pid: number | undefined): number {
  const fields = readProc(pid, "stat").split(") ")[1]?.split(" ");
  return (Number(fields?.[11]) + Number(fields?.[12])) / TICKS_A_SECOND;
}

/** Resident memory, mapped files included. NaN without Linux's /proc. */
export function residentMegabytes(pid: number | undefined): number {
  const kibibytes = /VmRSS:\s+(\d+)/.exec(readProc(pid, "status"))?.[1];
  return (Number(kibibytes) * 1024) / 1e6;
}

function readProc(pid: number | undefined, file: string): string {
  if (pid === undefined || process.platform !== "linux") return "";
  return readFileSync(`/proc/${pid}/${file}`, "utf8");
}
