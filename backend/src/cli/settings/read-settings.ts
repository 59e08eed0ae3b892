import { parseSignerSecret } from "../../nostr/signers/signer-secret.ts";
import { OperatorError } from "../operator-error.ts";
import { type Environment, withEnvFile } from "./env-file.ts";
import {
  DEFAULT_ENGINE_PORT,
  DEFAULT_PLATFORM_PORT,
  type SettingName,
  Settings,
} from "./settings.ts";

/** What a command works on. `platform` covers the engine inside it too. */
export type Role = "platform" | "engine" | "files";

const REAL_DEPLOYMENT_MARKS = ["PUBLIC_URL", "STRIPE_SECRET_KEY", "NWC_URL"] as const;

interface Need {
  when: readonly SettingName[];
  needs: readonly SettingName[];
}

const allOrNone = (...names: SettingName[]): Need => ({ when: names, needs: names });

const needs: Record<Role, Need[]> = {
  platform: [
    { when: REAL_DEPLOYMENT_MARKS, needs: ["PUBLIC_URL", "ENCRYPTION_SECRET"] },
    {
      when: ["STRIPE_SECRET_KEY"],
      needs: ["STRIPE_WEBHOOK_SECRET", "STRIPE_PRICE_BASIC", "STRIPE_PRICE_GROWTH"],
    },
    { when: ["ZOOID_API_URL"], needs: ["ZOOID_API_SECRET"] },
    { when: ["KEYCAST_URL"], needs: ["KEYCAST_CLIENT_ID"] },
    allOrNone(
      "BLOSSOM_S3_ENDPOINT",
      "BLOSSOM_S3_BUCKET",
      "BLOSSOM_S3_ACCESS_KEY",
      "BLOSSOM_S3_SECRET_KEY",
    ),
    allOrNone("LIVEKIT_URL", "LIVEKIT_API_KEY", "LIVEKIT_API_SECRET"),
  ],
  engine: [{ when: ["API_HOST"], needs: ["API_WHITELIST"] }],
  files: [],
};

export function isSandbox(settings: Settings): boolean {
  return REAL_DEPLOYMENT_MARKS.every((name) => settings[name] === undefined);
}

function missing(given: Environment, role: Role): string[] {
  return needs[role].flatMap(({ when, needs }) => {
    const cause = when.find((name) => given[name]);
    return cause
      ? needs
          .filter((name) => !given[name])
          .map((name) => `${name} is required, because ${cause} is set`)
      : [];
  });
}

function clashes(given: Environment, role: Role): string[] {
  if (role !== "platform") return [];
  const problems = [];
  const port = Number(given.PORT ?? DEFAULT_PLATFORM_PORT);
  if (
    !given.ZOOID_API_URL &&
    port > 0 &&
    port === Number(given.ENGINE_PORT ?? DEFAULT_ENGINE_PORT)
  ) {
    problems.push("ENGINE_PORT must differ from PORT");
  }
  if (given.STRIPE_PRICE_BASIC && given.STRIPE_PRICE_BASIC === given.STRIPE_PRICE_GROWTH) {
    problems.push("STRIPE_PRICE_GROWTH must differ from STRIPE_PRICE_BASIC");
  }
  const robot = given.ROBOT_SECRET && parseSignerSecret(given.ROBOT_SECRET, given.ROBOT_PASSWORD);
  if (typeof robot === "string") problems.push(`ROBOT_SECRET ${robot}`);
  return problems;
}

/** Throws one error that names every problem. Values are never repeated, as some are secrets. */
export function readSettings(environment: Environment, role: Role): Settings {
  const given: Environment = {};
  for (const name of Object.keys(Settings.shape))
    given[name] = environment[name]?.trim() || undefined;

  const parsed = Settings.safeParse(given);
  const malformed = (parsed.error?.issues ?? []).map(({ path: [name, entry], message }) =>
    typeof entry === "number"
      ? `${String(name)}: entry ${entry + 1} ${message}`
      : `${String(name)} ${message}`,
  );
  const problems = [...malformed, ...missing(given, role), ...clashes(given, role)];
  if (parsed.success && problems.length === 0) return parsed.data;
  throw new OperatorError(
    ["These settings need fixing:", ...problems.map((line) => `  ${line}`)].join("\n"),
  );
}

/** This process's settings: its environment, then `.env` in its working directory. */
export function loadSettings(role: Role): Settings {
  return readSettings(withEnvFile(process.env, ".env"), role);
}
