import type { RelayUpdate } from "@moorage/spec/relay";
import type { z } from "zod";
import type { SecretBox } from "../db/secret-box.ts";
import { claimDomain } from "../domains/claim-domain.ts";
import { requireDomain } from "../domains/read-domain.ts";
import type { RelayRecords } from "./relay-records.ts";
import { type RelayRules, requireFreeSubdomain, requireOfferedPlan } from "./relay-rules.ts";
import type { RelayRow } from "./tables.ts";

export type RelaySettings = z.output<typeof RelayUpdate>;

/** The columns that a tenant's settings change, each checked by itself. */
export function readSettings(
  dependencies: RelayRules & RelayRecords & { box: SecretBox },
  settings: RelaySettings,
  before?: RelayRow,
): Partial<RelayRow> {
  const { subdomain, plan, custom_domain, admit_domains, member_wallet_url, ...plain } = settings;
  const changes: Partial<RelayRow> = plain;

  if (plan !== undefined && plan !== before?.plan) {
    changes.plan = requireOfferedPlan(dependencies, plan);
  }
  if (subdomain !== undefined && subdomain !== before?.subdomain) {
    requireFreeSubdomain(dependencies, subdomain);
    changes.subdomain = subdomain;
  }
  if (custom_domain !== undefined) {
    Object.assign(changes, claimDomain(dependencies, custom_domain, before));
  }
  if (admit_domains !== undefined) {
    const domains = admit_domains.map((domain) => requireDomain(domain, "admit_domains"));
    changes.admit_domains = [...new Set(domains)];
  }
  if (member_wallet_url !== undefined) {
    changes.sealed_member_wallet_url = member_wallet_url
      ? dependencies.box.seal(member_wallet_url)
      : null;
  }
  return changes;
}
