import { offerBolt11 } from "../../src/platform/billing/collection/invoice-bolt11.ts";
import { payNow } from "../../src/platform/billing/collection/pay-now.ts";
import { updateTenant } from "../../src/platform/billing/ledger/accounts.ts";
import { createRelay } from "../../src/platform/relays/create-relay.ts";
import { deactivateRelay, reactivateRelay } from "../../src/platform/relays/relay-status.ts";
import { updateRelay } from "../../src/platform/relays/update-relay.ts";
import { newSubdomain } from "./api-client.ts";

/** What the tenant of a billing world can do, through the code that the routes call. */
export function tenantActions(world) {
  const { pubkey } = world;
  const owner = { pubkey, isAdmin: false };
  const admin = { pubkey: "cd".repeat(32), isAdmin: true };
  return {
    createRelay: (plan = "basic") =>
      createRelay(world.rules, pubkey, { subdomain: newSubdomain(), plan }, pubkey),
    changePlan: ({ id }, plan) => updateRelay(world.rules, id, { plan }, pubkey),
    pause: ({ id }) => deactivateRelay(world.rules, id, owner),
    hold: ({ id }) => deactivateRelay(world.rules, id, admin),
    resume: ({ id }) => reactivateRelay(world.rules, id, admin),
    saveCard: (outcome) => world.sim.saveCard(world.customer, outcome),
    saveWallet(url) {
      const { db, box, billing } = world.rules;
      db.transaction(() => {
        updateTenant(db, pubkey, { sealed_nwc_url: url ? box.seal(url) : null, nwc_error: null });
        if (url) billing.walletAdded(pubkey);
      });
    },
    showQr: ({ id }) => offerBolt11(world.billing, { id, tenant: pubkey }),
    pay: ({ id }, method) => payNow(world.billing, { id, tenant: pubkey }, method),
  };
}
