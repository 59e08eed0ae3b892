import { Activity } from "@moorage/spec/activity";
import { PageQuery } from "@moorage/spec/envelope";
import { Relay, RelayCreate, RelaysQuery, RelayUpdate } from "@moorage/spec/relay";
import { z } from "zod";
import { listActivity } from "../activity/activity-log.ts";
import { adminOnly, requireOwner, signedIn } from "../api/access.ts";
import { ApiError } from "../api/api-error.ts";
import { jsonBody, noInput, query } from "../api/inputs.ts";
import { json, nothing, paged } from "../api/outputs.ts";
import { mapPage } from "../api/paging.ts";
import type { RateLimits } from "../api/rate-limit.ts";
import { type Route, route } from "../api/route.ts";
import type { SecretBox } from "../db/secret-box.ts";
import type { EngineClient } from "../engine-sync/engine-client.ts";
import { findTenant, tenantOwner } from "../tenants/find-tenant.ts";
import type { SignUp } from "../tenants/sign-up.ts";
import { createRelay } from "./create-relay.ts";
import { listRelays } from "./list-relays.ts";
import { type RelayRecords, relayOwner } from "./relay-records.ts";
import type { RelayRules } from "./relay-rules.ts";
import { deactivateRelay, deleteRelay, reactivateRelay } from "./relay-status.ts";
import { relayView } from "./relay-view.ts";
import type { RelayRow } from "./tables.ts";
import { updateRelay } from "./update-relay.ts";

interface Dependencies extends RelayRecords, RelayRules {
  box: SecretBox;
  engine: EngineClient;
  signUp: SignUp;
  limits: RateLimits;
  /** Throws unless the wallet, if one is given, can take members' payments. */
  checkWallet(nwcUrl: string | undefined, caller: string): Promise<void>;
}

function listRoutes({ db, addresses }: Dependencies): Route[] {
  const view = (row: RelayRow) => relayView(addresses, row);
  return [
    route({
      method: "get",
      path: "/relays",
      summary: "All relays, newest first",
      access: adminOnly,
      input: query(RelaysQuery),
      output: paged(z.array(Relay)),
      handle: (_admin, filter) => mapPage(listRelays(db, filter), view),
    }),
    route({
      method: "get",
      path: "/tenants/:pubkey/relays",
      summary: "A tenant's relays, newest first",
      access: tenantOwner(db),
      input: query(RelaysQuery.omit({ tenant: true })),
      output: paged(z.array(Relay)),
      handle: ({ tenant }, filter) =>
        mapPage(listRelays(db, { ...filter, tenant: tenant.pubkey }), view),
    }),
  ];
}

function settingsRoutes(dependencies: Dependencies): Route[] {
  const { db, addresses, signUp, limits, checkWallet } = dependencies;
  const view = (row: RelayRow) => relayView(addresses, row);
  const owner = relayOwner(db);
  const limitCreation = limits("new relays", { burst: 60, perSecond: 0.2 });
  return [
    route({
      method: "post",
      path: "/relays",
      summary: "Create a relay",
      access: signedIn,
      input: jsonBody(RelayCreate),
      output: json(Relay, 201),
      async handle(caller, { tenant = caller.pubkey, ...settings }, context) {
        requireOwner(caller, tenant);
        limitCreation(caller.pubkey);
        if (!findTenant(db, tenant)) {
          if (tenant !== caller.pubkey) {
            throw new ApiError("not-found", "No tenant has signed up with that key.", "tenant");
          }
          await signUp(tenant, context.var.clientAddress());
        }
        await checkWallet(settings.member_wallet_url, caller.pubkey);
        return view(createRelay(dependencies, tenant, settings, caller.pubkey));
      },
    }),
    route({
      method: "get",
      path: "/relays/:id",
      summary: "One relay",
      access: owner,
      input: noInput,
      output: json(Relay),
      handle: ({ resource }) => view(resource),
    }),
    route({
      method: "put",
      path: "/relays/:id",
      summary: "Change the settings given, and leave the rest",
      access: owner,
      input: jsonBody(RelayUpdate),
      output: json(Relay),
      async handle({ caller, resource }, settings) {
        await checkWallet(settings.member_wallet_url, caller.pubkey);
        return view(await updateRelay(dependencies, resource.id, settings, caller.pubkey));
      },
    }),
  ];
}

function statusRoutes(dependencies: Dependencies): Route[] {
  const { db } = dependencies;
  const owner = relayOwner(db);
  return [
    route({
      method: "post",
      path: "/relays/:id/deactivate",
      summary: "Pause a relay, keeping its data",
      access: owner,
      input: noInput,
      output: nothing,
      handle: ({ caller, resource }) => deactivateRelay(dependencies, resource.id, caller),
    }),
    route({
      method: "post",
      path: "/relays/:id/reactivate",
      summary: "Resume a paused relay",
      access: owner,
      input: noInput,
      output: nothing,
      handle: ({ caller, resource }) => reactivateRelay(dependencies, resource.id, caller),
    }),
    route({
      method: "delete",
      path: "/relays/:id",
      summary: "Erase a relay that is not active, and free its name",
      access: owner,
      input: noInput,
      output: nothing,
      handle: ({ caller, resource }) => deleteRelay(dependencies, resource.id, caller),
    }),
    route({
      method: "get",
      path: "/relays/:id/activity",
      summary: "What happened to a relay, newest first",
      access: owner,
      input: query(PageQuery),
      output: paged(z.object({ activity: z.array(Activity) })),
      handle({ resource }, page) {
        const { data, next_cursor } = listActivity(db, resource.id, page);
        return { data: { activity: data }, next_cursor };
      },
    }),
  ];
}

export function relayRoutes(dependencies: Dependencies): Route[] {
  return [
    ...listRoutes(dependencies),
    ...settingsRoutes(dependencies),
    ...statusRoutes(dependencies),
  ];
}
