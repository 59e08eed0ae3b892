import { readFile, stat } from "node:fs/promises";
import { parse, TomlError } from "smol-toml";
import { decodeText } from "../../nostr/decode-text.ts";
import { isRecord } from "../../nostr/event.ts";
import { parseConfig, type RelayConfig } from "../relays/config.ts";

const MAX_BYTES = 8 * 1024 * 1024;

export interface ConfigFile {
  config: RelayConfig;
  /** Keys that mean nothing here, and so may be misspelt. */
  unknownKeys: string[];
}

function unknownKeys(given: unknown, known: unknown): string[] {
  if (!isRecord(given) || !isRecord(known)) return [];
  return Object.entries(given).flatMap(([key, value]) =>
    key in known ? unknownKeys(value, known[key]).map((inner) => `${key}.${inner}`) : key,
  );
}

/** The parser's whole message quotes the lines nearby, which may hold a secret. */
function describeFailure(error: unknown, text: string): string {
  if (!(error instanceof TomlError)) return error instanceof Error ? error.message : String(error);
  const hint = /[\u00a0“”]/.test(text.split("\n")[error.line - 1] ?? "")
    ? "; the line has a no-break space or a curly quote, as pasted text may"
    : "";
  return `line ${error.line}, column ${error.column}: ${error.message.split("\n")[0]}${hint}`;
}

/** A relay's TOML file, or a sentence about what is wrong with it. */
export async function readConfigFile(path: string): Promise<ConfigFile | string> {
  let text = "";
  try {
    if ((await stat(path)).size > MAX_BYTES) return "it is larger than 8 MiB";
    text = decodeText(await readFile(path));
    if (text.trim() === "") return "it is empty";
    const given = parse(text);
    const config = parseConfig(given);
    return typeof config === "string"
      ? config
      : { config, unknownKeys: unknownKeys(given, config) };
  } catch (error) {
    return describeFailure(error, text);
  }
}
