import { newSubdomain } from "../support/api-client.ts";
import { paidRelay } from "../support/paid-relay.ts";
import { newInvoice } from "../support/sandbox-billing.ts";

const everyone = (status = 200) => ({ guest: status, other: status, owner: status, admin: status });
const signed = (status = 200) => ({ ...everyone(status), guest: 401 });
const owners = (status = 200) => ({ guest: 401, other: 403, owner: status, admin: status });
const admins = (status = 200) => ({ guest: 401, other: 403, owner: 403, admin: status });

const pause = ({ owner, relay }) => owner.post(`/relays/${relay.id}/deactivate`);

/** The path of an open invoice of the owner's. */
const invoicePath =
  (suffix = "") =>
  async ({ owner }) =>
    `/invoices/${(await newInvoice(owner)).id}${suffix}`;

/**
 * The status that each caller gets from each route. Every call has an owner and a free relay of
 * its own. `path` fills in other parameters than these; `body` and `before` are optional too.
 */
export const routeCallers = {
  "GET /healthz": everyone(),
  "GET /readyz": everyone(),
  "GET /openapi.json": everyone(),
  "GET /site": everyone(),
  "GET /plans": everyone(),
  "GET /plans/{id}": { ...everyone(), path: () => "/plans/free" },
  "GET /domains/check": {
    ...everyone(),
    path: ({ relay }) => `/domains/check?domain=${relay.subdomain}.localhost`,
  },

  "GET /identity": signed(),
  "POST /tenants": signed(),
  "GET /tenants": admins(),
  "GET /tenants/{pubkey}": owners(),
  "PUT /tenants/{pubkey}": { ...owners(), body: () => ({ nwc_url: "" }) },
  "PUT /tenants/{pubkey}/billing": { ...owners(), body: () => ({ nwc_url: "" }) },
  "GET /tenants/{pubkey}/relays": owners(),

  "GET /relays": admins(),
  "POST /relays": {
    ...owners(201),
    body: ({ owner }) => ({ tenant: owner.pubkey, subdomain: newSubdomain(), plan: "free" }),
  },
  "GET /relays/{id}": owners(),
  "PUT /relays/{id}": { ...owners(), body: () => ({ info_name: "Book club" }) },
  "POST /relays/{id}/deactivate": owners(),
  "POST /relays/{id}/reactivate": { ...owners(), before: pause },
  "DELETE /relays/{id}": { ...owners(), before: pause },
  "GET /relays/{id}/activity": owners(),
  "GET /relays/{id}/members": owners(),
  "GET /relays/{id}/stats": owners(),
  "POST /relays/{id}/manage": { ...owners(), body: () => ({ method: "supportedmethods" }) },
  "GET /relays/{id}/export": owners(),
  "POST /relays/{id}/import": owners(),
  "POST /relays/{id}/domain/check": owners(),

  "GET /relays/{id}/memberships": owners(),
  "GET /join/{relay_id}": { ...everyone(), path: ({ relay }) => `/join/${relay.id}` },
  "POST /join/{relay_id}": {
    ...signed(),
    path: async ({ owner }) => `/join/${(await paidRelay(owner)).id}`,
  },

  "GET /tenants/{pubkey}/invoices": owners(),
  "GET /tenants/{pubkey}/notices": owners(),
  "GET /tenants/{pubkey}/stripe/session": owners(),
  "GET /invoices": admins(),
  "GET /invoices/{id}": { ...owners(), path: invoicePath() },
  "GET /invoices/{id}/bolt11": { ...owners(), path: invoicePath("/bolt11") },
  "POST /invoices/{id}/pay": {
    ...owners(402),
    path: invoicePath("/pay"),
    body: () => ({ method: "card" }),
  },
  "POST /stripe/webhook": everyone(400),

  "GET /admin/overview": admins(),
  "POST /admin/jobs/{id}/retry": { ...admins(404), path: () => "/admin/jobs/0/retry" },
};
