import { createReadStream, existsSync, fstatSync, openSync } from "node:fs";
import { applyFile } from "../../engine/config-files/apply-file.ts";
import { findFile } from "../../engine/config-files/find-file.ts";
import { type EngineOptions, startEngine } from "../../engine/start-engine.ts";
import { sqliteFileIn } from "../../engine/store/open-store.ts";
import { lockEngineData } from "../data-directory.ts";
import { engineOptions } from "../engine-options.ts";
import { messageOf, OperatorError } from "../operator-error.ts";
import { loadSettings } from "../settings/read-settings.ts";
import { createLog } from "../system.ts";
import {
  importInto,
  importThroughEngine,
  noSuchRelay,
  type Report,
} from "../transfer/import-socket.ts";
import { type Progress, showProgress } from "../transfer/progress.ts";

const megabytes = (bytes: number) => `${(bytes / 1024 ** 2).toFixed(1)} MB`;

function openInput(path: string) {
  const isStdin = path === "-";
  if (isStdin && process.stdin.isTTY) throw new OperatorError("Name a file, or pipe one in.");
  try {
    const fd = isStdin ? 0 : openSync(path, "r");
    const info = fstatSync(fd);
    if (info.isDirectory()) throw new Error("it is a directory");
    const stream = isStdin ? process.stdin : createReadStream(path, { fd });
    return { stream, size: info.isFile() ? info.size : undefined };
  } catch (error) {
    throw new OperatorError(`Cannot read ${path}: ${messageOf(error)}`);
  }
}

async function* counted(stream: AsyncIterable<Buffer>, progress: Progress) {
  for await (const piece of stream) {
    yield piece;
    progress.advance(piece.length);
  }
}

async function run(
  options: EngineOptions,
  folder: string,
  name: string,
  file: AsyncIterable<Buffer>,
) {
  const { databaseUrl, dataDir } = options;
  const described = await findFile(folder, name, console.error);
  if (!databaseUrl && !described && !existsSync(sqliteFileIn(dataDir))) throw noSuchRelay(name);
  // On PostgreSQL this is one more node, whose writes the others hear of.
  const unlock = databaseUrl ? () => {} : lockEngineData(dataDir);
  if (!unlock) return importThroughEngine(dataDir, name, file);
  const engine = await startEngine({ ...options, offline: true });
  try {
    // Its file may be one that no engine has loaded yet.
    if (described && !(await engine.directory.store.findSchema(described.config.schema))) {
      await applyFile(engine, described.id, described.config);
    }
    return await importInto(engine.directory, name, file);
  } catch (error) {
    throw new OperatorError(messageOf(error));
  } finally {
    await engine.close().finally(unlock);
  }
}

function print({ relay, imported, duplicates, rejected, errors }: Report) {
  if (imported + duplicates + rejected === 0) console.error("The file is empty.");
  for (const { line, error } of errors) console.error(`line ${line}: ${error}`);
  if (rejected > errors.length) console.error(`and ${rejected - errors.length} more`);
  console.log(`${relay}: ${imported} imported, ${duplicates} duplicates, ${rejected} rejected.`);
}

export async function importRelay(name: string, path = "-"): Promise<void> {
  const settings = loadSettings("files");
  const options = engineOptions(
    { settings, port: 0, sandbox: false },
    createLog("error", "import"),
  );
  const { stream, size } = openInput(path);
  const progress = showProgress("Importing", size, megabytes);
  const report = await run(options, settings.CONFIG, name, counted(stream, progress)).finally(
    () => {
      progress.end();
      stream.destroy();
    },
  );
  print(report);
  if (report.rejected > 0 && report.imported + report.duplicates === 0) process.exitCode = 1;
}
