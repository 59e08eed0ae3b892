import { expect } from "@playwright/test";
import { apiClient, newRelay, newTenant } from "../../../backend/test/support/api-client.ts";

export const DAY = 86_400;

export async function sandboxPost(moorage, path, body) {
  const { status, data, error } = await apiClient(moorage.url).post(`/sandbox/${path}`, body);
  expect(status, error).toBeLessThan(300);
  return data;
}

export function advance(moorage, seconds) {
  return sandboxPost(moorage, "clock", { advance_seconds: seconds });
}

/** A tenant with one Basic relay, its open invoice, and no wallet or card. */
export async function newDebtor(moorage, relayFields = {}) {
  const tenant = await newTenant(moorage);
  const relay = await newRelay(tenant, { plan: "basic", info_name: "Book club", ...relayFields });
  await advance(moorage, 0);
  const [invoice] = (await tenant.get(`/tenants/${tenant.pubkey}/invoices`)).data;
  return { tenant, relay, invoice };
}
