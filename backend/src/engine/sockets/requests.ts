import { readRefusal } from "../access/read-rule.ts";
import { isPrivateMessage, KIND } from "../events/kinds.ts";
import { LIMITS } from "../limits.ts";
import type { Client } from "./client.ts";
import { type Filter, parseFilters } from "./filter.ts";
import { sendBacklog } from "./history.ts";
import { Subscription } from "./subscription.ts";

function needsAuth({ selector }: Filter): boolean {
  return selector.kinds?.some((kind) => isPrivateMessage(kind) || kind === KIND.invite) ?? false;
}

/** The filters of a REQ, COUNT or NEG-OPEN, or the reason to refuse it. */
export function admitRequest(client: Client, id: string, inputs: unknown[]): Filter[] | string {
  if (id === "" || id.length > LIMITS.subscriptionIdLength) {
    return `invalid: a subscription id is 1 to ${LIMITS.subscriptionIdLength} characters`;
  }
  const filters = parseFilters(inputs, client.order);
  if (typeof filters === "string") return `invalid: ${filters}`;
  const refusal = readRefusal(client.relay.state, client.keys);
  if (refusal) return refusal;
  if (client.keys.length === 0 && filters.some(needsAuth)) {
    return "auth-required: private messages and invites are served only to those they are for";
  }
  return filters;
}

function weightWith(client: Client, added: Filter[]): number {
  let weight = 0;
  for (const filter of added) weight += filter.weight;
  for (const { filters } of client.subscriptions.values()) {
    for (const filter of filters) weight += filter.weight;
  }
  return weight;
}

export function subscribe(client: Client, id: string, inputs: unknown[]) {
  client.subscriptions.get(id)?.end();
  const filters = admitRequest(client, id, inputs);
  if (typeof filters === "string") return client.refuse("CLOSED", id, filters);
  if (client.subscriptions.size >= LIMITS.subscriptions) {
    const reason = `blocked: a connection has at most ${LIMITS.subscriptions} subscriptions`;
    return client.refuse("CLOSED", id, reason);
  }
  if (weightWith(client, filters) > LIMITS.valuesPerConnection) {
    const reason = `blocked: a connection's filters have at most ${LIMITS.valuesPerConnection} values`;
    return client.refuse("CLOSED", id, reason);
  }
  client.backlog.add(new Subscription(client, id, filters));
  void sendBacklog(client);
}

/** NIP-45. */
export async function count(client: Client, id: string, inputs: unknown[]): Promise<void> {
  const filters = admitRequest(client, id, inputs);
  if (typeof filters === "string") return client.refuse("CLOSED", id, filters);
  const { store, services } = client.relay;
  const selectors = filters.map((filter) => filter.selector);
  const reading = { view: client.view, now: services.clock.seconds() };
  client.send("COUNT", id, { count: await store.count(selectors, reading) });
}
