import { Relay } from "@moorage/spec/relay";
import { z } from "zod";
import { anyone } from "../api/access.ts";
import { ApiError } from "../api/api-error.ts";
import { noInput, query } from "../api/inputs.ts";
import { json, nothing } from "../api/outputs.ts";
import type { RateLimits } from "../api/rate-limit.ts";
import { type Route, route } from "../api/route.ts";
import type { RelayAddresses } from "../relays/relay-addresses.ts";
import {
  findBySubdomain,
  findByVerifiedDomain,
  relayOwner,
  requireRelay,
} from "../relays/relay-records.ts";
import { relayView } from "../relays/relay-view.ts";
import { readHost } from "./read-domain.ts";
import { type DomainVerifier, verifyDomain } from "./verify-domain.ts";

interface Dependencies extends DomainVerifier {
  addresses: RelayAddresses;
  platformHost: string;
  limits: RateLimits;
}

// Paused relays count too: their visitors need a certificate to be told why.
function isServed({ db, addresses, platformHost }: Dependencies, host: string): boolean {
  if (host === platformHost || findByVerifiedDomain(db, host)) return true;
  const suffix = `.${addresses.domain}`;
  return host.endsWith(suffix) && findBySubdomain(db, host.slice(0, -suffix.length)) !== undefined;
}

export function domainRoutes(dependencies: Dependencies): Route[] {
  const { db, addresses, limits } = dependencies;
  const limitChecks = limits("DNS checks", { burst: 20, perSecond: 0.2 });
  return [
    route({
      method: "get",
      path: "/domains/check",
      summary: "Whether we serve a host: Caddy asks before it gets a certificate",
      access: anyone,
      input: query(z.object({ domain: z.string().optional() })),
      output: nothing,
      handle(_guest, { domain = "" }) {
        const host = readHost(domain);
        if (host && isServed(dependencies, host)) return;
        throw new ApiError("not-found", "We do not serve that host.");
      },
    }),
    route({
      method: "post",
      path: "/relays/:id/domain/check",
      summary: "Look for the custom domain's proof now",
      access: relayOwner(db),
      input: noInput,
      output: json(Relay),
      async handle({ resource }) {
        limitChecks(resource.tenant);
        await verifyDomain(dependencies, resource.id);
        return relayView(addresses, requireRelay(db, resource.id));
      },
    }),
  ];
}
