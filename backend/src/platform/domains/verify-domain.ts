import { eq } from "drizzle-orm";
import type { JobHandler } from "../jobs/job-runner.ts";
import {
  changeRelay,
  findByVerifiedDomain,
  findRelay,
  type RelayRecords,
} from "../relays/relay-records.ts";
import { relays } from "../relays/tables.ts";
import { VERIFY_DOMAIN } from "./claim-domain.ts";
import { proofRecord } from "./domain-records.ts";

const SHORTEST_PAUSE_SECONDS = 5;
const LONGEST_PAUSE_SECONDS = 86_400;

export interface DomainVerifier extends RelayRecords {
  /** As in `node:dns`: each record in its pieces. */
  resolveTxt(name: string): Promise<string[][]>;
}

async function proofProblem({ resolveTxt }: DomainVerifier, domain: string, relayId: string) {
  const { name, value } = proofRecord(domain, relayId);
  try {
    const records = (await resolveTxt(name)).map((pieces) =>
      pieces.join("").trim().replace(/^"|"$/g, ""),
    );
    return records.includes(value) ? undefined : `The TXT record at ${name} must be ${value}.`;
  } catch (error) {
    const code = error instanceof Error && "code" in error ? error.code : undefined;
    return code === "ENOTFOUND" || code === "ENODATA"
      ? `There is no TXT record at ${name} yet. A new record can take some minutes to show.`
      : `DNS did not answer for ${name}. We will keep trying.`;
  }
}

/** Looks for the proof of a relay's unverified domain, and records what it finds. */
export async function verifyDomain(verifier: DomainVerifier, id: string): Promise<void> {
  const { db } = verifier;
  const claim = findRelay(db, id);
  const domain = claim?.custom_domain;
  if (!domain || claim.custom_domain_verified) return;
  const unproved = await proofProblem(verifier, domain, id);

  const relay = findRelay(db, id);
  if (relay?.custom_domain !== domain || relay.custom_domain_verified) return;
  const problem = findByVerifiedDomain(db, domain)
    ? "Another relay already uses this domain."
    : unproved;
  if (problem) {
    db.update(relays).set({ custom_domain_error: problem }).where(eq(relays.id, id)).run();
    return;
  }
  const verified = { custom_domain_verified: true, custom_domain_error: null };
  changeRelay(verifier, relay, verified, { type: "update_relay", actor: null });
}

export function verifyDomainJob(verifier: DomainVerifier): JobHandler {
  const { db, clock } = verifier;
  return {
    kind: VERIFY_DOMAIN,
    async run(id) {
      await verifyDomain(verifier, id);
      const relay = findRelay(db, id);
      if (!relay?.custom_domain_claimed_at || relay.custom_domain_verified) return undefined;
      // A fresh claim is looked at often, a forgotten one daily.
      const pause = (clock.seconds() - relay.custom_domain_claimed_at) / 4;
      return (
        clock.seconds() + Math.min(Math.max(pause, SHORTEST_PAUSE_SECONDS), LONGEST_PAUSE_SECONDS)
      );
    },
  };
}
