import type { RelayUpdate } from "@moorage/spec/relay";
import type { z } from "zod";
import type { SecretBox } from "../db/secret-box.ts";
import { claimDomain } from "../domains/claim-domain.ts";
import { requireDomain } from "../domains/read-domain.ts";
import type { RelayRecords } from "./relay-records.ts";
import { type RelayRules, requireFreeSubdomain, requireOfferedPlan } from "./relay-rules.ts";
import type { RelayRow } from "./tables.ts";

export type RelaySettings = z.output<typeof RelayUpdate>;

/** A sandbox reaches nothing but loopback, so there a domain may be such a name with a port. */
function requireAdmitDomain({ sandbox }: RelayRules, pasted: string): string {
  const loopback = /^(?:https?:\/\/|@)?((?:[a-z0-9-]{1,63}\.)?localhost:\d{1,5})\/?$/;
  const [, host] = loopback.exec(pasted.trim().toLowerCase()) ?? [];
  return sandbox && host ? host : requireDomain(pasted, "admit_domains");
}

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
    const domains = admit_domains.map((domain) => requireAdmitDomain(dependencies, domain));
    changes.admit_domains = [...new Set(domains)];
  }
  if (member_wallet_url !== undefined) {
    changes.sealed_member_wallet_url = member_wallet_url
      ? dependencies.box.seal(member_wallet_url)
      : null;
  }
  return changes;
}
