import { homedir } from "node:os";
import { ClientAuth, DirectMessageRelaysList, Metadata, RelayList, Seal } from "nostr-tools/kinds";
import { generateSecretKey } from "nostr-tools/pure";
import { bytesToHex, hexToBytes } from "nostr-tools/utils";
import { distinctRelays } from "../nostr/relay-client/relay-url.ts";
import { openSigner } from "../nostr/signers/open-signer.ts";
import { parseSignerSecret, type SignerSecret } from "../nostr/signers/signer-secret.ts";
import type { Verifier } from "../nostr/verifier.ts";
import { readFact, writeFact } from "../platform/db/facts.ts";
import type { JobHandler } from "../platform/jobs/job-runner.ts";
import { deliverNoticesJob } from "../platform/robot/deliver-notices.ts";
import { parseDeliveryRule } from "../platform/robot/delivery-rule.ts";
import { noticeRoutes } from "../platform/robot/notice-routes.ts";
import { PUBLISH_PROFILE, publishProfileJob } from "../platform/robot/publish-profile.ts";
import { createQueueNotice } from "../platform/robot/queue-notice.ts";
import { type RelayLists, RobotRelays } from "../platform/robot/robot-relays.ts";
import type { Diallers } from "./diallers.ts";
import { OperatorError } from "./operator-error.ts";
import type { Defer } from "./run-until-signal.ts";
import type { Settings } from "./settings/settings.ts";
import { wallClock } from "./system.ts";
import type { Core } from "./wire-platform.ts";

interface Options {
  core: Pick<Core, "db" | "box" | "queue" | "clock" | "log">;
  settings: Settings;
  diallers: Diallers;
  verifier: Verifier;
  /** In the sandbox, where the robot then needs no settings at all. */
  sandboxRelayUrl?: string;
  defer: Defer;
}

const RELAY_TIMEOUT_MS = 10_000;
const SIGNER_TIMEOUT_MS = 15_000;
const SIGNED_KINDS = [Metadata, Seal, RelayList, DirectMessageRelaysList, ClientAuth];

/** A key that is made on first use and kept, encrypted, in the database. */
function keptKey({ db, box }: Options["core"], name: string): Uint8Array {
  const sealed = readFact(db, name) ?? box.seal(bytesToHex(generateSecretKey()));
  writeFact(db, name, sealed);
  return hexToBytes(box.open(sealed));
}

function robotSecret({ core, settings, sandboxRelayUrl }: Options): SignerSecret | undefined {
  if (settings.ROBOT_SECRET === undefined) {
    return sandboxRelayUrl ? { form: "key", secretKey: keptKey(core, "robot_key") } : undefined;
  }
  const secret = parseSignerSecret(settings.ROBOT_SECRET, settings.ROBOT_PASSWORD);
  if (typeof secret === "string") throw new OperatorError(`ROBOT_SECRET ${secret}.`);
  if (secret.form !== "noorsigner") return secret;
  // No shell has expanded it, and NoorSigner's manual gives the path this way.
  return { ...secret, socketPath: secret.socketPath.replace(/^~(?=\/)/, homedir) };
}

function relayLists(settings: Settings, always: string[]): RelayLists {
  const list = (urls: string[]) => distinctRelays([...always, ...urls], Number.POSITIVE_INFINITY);
  return {
    outbox: list(settings.ROBOT_OUTBOX_RELAYS),
    indexers: list(settings.ROBOT_INDEXER_RELAYS),
    messaging: list(settings.ROBOT_MESSAGING_RELAYS),
  };
}

/** None where the settings give the robot no key or no relay. */
function robotJobs(options: Options): JobHandler[] {
  const { core, settings, diallers, verifier, sandboxRelayUrl, defer } = options;
  const secret = robotSecret(options);
  const fallbackInbox = sandboxRelayUrl ? [sandboxRelayUrl] : [];
  const lists = relayLists(settings, fallbackInbox);
  if (!secret || Object.values(lists).flat().length === 0) {
    core.log.info("notices show in the dashboard only: DMs need ROBOT_SECRET and robot relays");
    return [];
  }
  const name = settings.ROBOT_NAME ?? settings.PLATFORM_NAME;
  const signer = openSigner(secret, {
    dialler: diallers.operator,
    verifier,
    clock: wallClock,
    log: core.log,
    name,
    permissions: ["nip44_encrypt", ...SIGNED_KINDS.map((kind) => `sign_event:${kind}`)],
    clientKey: () => keptKey(core, "bunker_client_key"),
    timeoutMs: SIGNER_TIMEOUT_MS,
  });
  defer(() => signer.close());
  const visiting = { diallers, verifier, clock: wallClock, timeoutMs: RELAY_TIMEOUT_MS };
  const robot = {
    ...core,
    wallClock,
    signer,
    relays: new RobotRelays({ ...visiting, lists, signer }),
  };
  const profile = { name, about: settings.ROBOT_DESCRIPTION, picture: settings.ROBOT_PICTURE };
  const quorum = parseDeliveryRule(settings.ROBOT_DELIVERY);
  core.queue.enqueue(PUBLISH_PROFILE, "robot");
  return [
    publishProfileJob({ ...robot, profile }),
    deliverNoticesJob({ ...robot, quorum, fallbackInbox }),
  ];
}

export function wireRobot(options: Options) {
  const handlers = robotJobs(options);
  return {
    handlers,
    routes: noticeRoutes(options.core.db),
    queueNotice: createQueueNotice({ ...options.core, sendsMessages: handlers.length > 0 }),
  };
}
