import { checkCanReceive } from "../../nostr/nwc/check-wallet.ts";
import { createNwcClient } from "../../nostr/nwc/nwc-client.ts";
import { parseNwcUrl } from "../../nostr/nwc/nwc-url.ts";
import { connectRelay } from "../../nostr/relay-client/relay-connection.ts";
import { loadVerifier } from "../../nostr/verifier.ts";
import { createDiallers } from "../diallers.ts";
import { messageOf } from "../operator-error.ts";
import type { Settings } from "../settings/settings.ts";
import { wallClock } from "../system.ts";
import { type Finding, fail, ok, warn } from "./finding.ts";

const TIMEOUT_MS = 15_000;
const ROBOT_LISTS = [
  "ROBOT_OUTBOX_RELAYS",
  "ROBOT_INDEXER_RELAYS",
  "ROBOT_MESSAGING_RELAYS",
] as const;

async function clientOptions() {
  return {
    dialler: createDiallers(false).operator,
    verifier: await loadVerifier(),
    clock: wallClock,
  };
}

export async function checkWallet({ NWC_URL }: Settings): Promise<Finding[]> {
  const connection = parseNwcUrl(NWC_URL ?? "");
  if (typeof connection === "string") {
    return [
      warn("Tenants cannot pay by Lightning.", "Set NWC_URL to a wallet that reports `state`."),
    ];
  }
  const timeouts = { requestTimeoutMs: TIMEOUT_MS, payTimeoutMs: TIMEOUT_MS };
  const client = createNwcClient({ ...(await clientOptions()), ...timeouts });
  const problem = await checkCanReceive(client.wallet(connection)).finally(() => client.close());
  if (!problem) return [ok("The wallet makes invoices and reports their state.")];
  const fix =
    problem.reason === "unsuitable"
      ? "Set NWC_URL to a connection that may make and look up invoices, in a wallet that reports their `state`."
      : "Check that the wallet is online, and that its connection has not been revoked.";
  return [fail(problem.message, fix)];
}

async function checkRelay(url: string): Promise<Finding> {
  try {
    (await connectRelay(url, await clientOptions(), TIMEOUT_MS)).close();
    return ok(`${url} takes connections.`);
  } catch (error) {
    return fail(
      `${url}: ${messageOf(error)}`,
      "Correct it or replace it in the ROBOT_ relay lists.",
    );
  }
}

export async function checkRobot(settings: Settings): Promise<Finding[]> {
  if (!settings.ROBOT_SECRET) {
    return [
      warn("Notices show in the dashboard only.", "To send them as DMs too, set ROBOT_SECRET."),
    ];
  }
  const empty = ROBOT_LISTS.filter((name) => settings[name].length === 0).map((name) =>
    warn(`${name} is empty.`, "Name two or three public relays there; see docs/robot.md."),
  );
  const urls = new Set(ROBOT_LISTS.flatMap((name) => settings[name]));
  return [...empty, ...(await Promise.all([...urls].map(checkRelay)))];
}
