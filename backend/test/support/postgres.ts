import { execFile, spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import { freePort } from "./free-port.ts";

const run = promisify(execFile);
const DEBIAN = "/usr/lib/postgresql";

/** The folder that has `initdb` and `pg_ctl`, if any does. */
export function findPostgres() {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => b - a) : [];
  const folders = versions.map((version) => join(DEBIAN, version, "bin"));
  return [...folders, ...process.env.PATH.split(delimiter)].find((folder) =>
    ["initdb", "pg_ctl", "postgres"].every((name) => existsSync(join(folder, name))),
  );
}

/** PostgreSQL refuses to run as root. */
async function account() {
  if (process.getuid?.() !== 0) return {};
  const idOf = async (flag) => Number((await run("id", [flag, "postgres"])).stdout);
  return { uid: await idOf("-u"), gid: await idOf("-g") };
}

/**
 * A throwaway cluster on a free loopback port. By default it does not wait for the disk, which
 * only a crash of the whole machine could tell.
 */
export async function startCluster({ fsync = "off" } = {}) {
  const folder = mkdtempSync(join(tmpdir(), "moorage-postgres-"));
  const user = await account();
  if (user.uid) chownSync(folder, user.uid, user.gid);
  const tool = (name, ...args) =>
    run(join(findPostgres(), name), ["-D", "data", ...args], { ...user, cwd: folder });
  const password = randomBytes(12).toString("hex");
  writeFileSync(join(folder, "password"), password, { mode: 0o644 });
  const login = ["--username=moorage", "--pwfile=password", "--auth=scram-sha-256"];
  await tool("initdb", ...login, "--encoding=UTF8", "--locale=C", "--no-sync");

  const port = await freePort();
  const settings = `-p ${port} -h 127.0.0.1 -c unix_socket_directories= -c fsync=${fsync}`;
  const cluster = {
    url: `postgres://moorage:${password}@127.0.0.1:${port}/postgres`,
    password,
    start: () => tool("pg_ctl", "start", "--log=log", "-o", settings),
    /** Keeps the data. `immediate` is a crash, and `fast` what a package upgrade does. */
    halt: (mode = "immediate") => tool("pg_ctl", "stop", `--mode=${mode}`),
    stop() {
      process.off("exit", cluster.stop);
      const args = ["stop", "-D", "data", "--mode=immediate"];
      spawnSync(join(findPostgres(), "pg_ctl"), args, { ...user, cwd: folder });
      rmSync(folder, { recursive: true, force: true });
    },
  };
  // pg_ctl detaches the server, which an interrupted run would otherwise leave behind.
  process.once("exit", cluster.stop);
  await cluster.start();
  return cluster;
}

/** Runs SQL on a connection of its own, and gives the rows. */
export async function runSql(url, text, values) {
  const { Client } = await import("pg");
  const client = new Client(url);
  await client.connect();
  return (await client.query(text, values).finally(() => client.end())).rows;
}

/** The URL of a new, empty database. Gives undefined where there is no cluster, for SQLite. */
export async function newDatabase(clusterUrl, options = "") {
  if (!clusterUrl) return undefined;
  const name = `test_${randomBytes(6).toString("hex")}`;
  await runSql(clusterUrl, `CREATE DATABASE ${name} TEMPLATE template0 ${options}`);
  return new URL(name, clusterUrl).href;
}
