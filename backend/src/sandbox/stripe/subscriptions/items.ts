import { z } from "zod";
import { invalid, noSuch } from "../errors.ts";
import { flag, integer, optionalId, type Params } from "../http/params.ts";
import { newId } from "../ids.ts";
import { mergeMetadata, metadataParam, newMetadataParam } from "../metadata.ts";
import { requirePrice } from "../prices.ts";
import type { Subscription, SubscriptionItem } from "./subscription.ts";

const newItemParams = {
  metadata: newMetadataParam,
  price: optionalId,
  quantity: integer(0, 10_000).optional(),
};
const changeParams = {
  ...newItemParams,
  deleted: flag.optional(),
  id: optionalId,
  metadata: metadataParam,
};

export const newItemsParam = z.array(z.strictObject(newItemParams)).max(20);
export const itemChangesParam = z.array(z.strictObject(changeParams)).max(20).optional();

type ItemChange = Params<typeof changeParams>;

/** An entry with an id edits or deletes that item; one without adds an item. */
export function applyItemChanges(
  subscription: Subscription,
  changes: ItemChange[],
  now: number,
): SubscriptionItem[] {
  const items = new Map(subscription.items.data.map((item) => [item.id, item]));
  for (const [index, change] of changes.entries()) {
    const param = `items[${index}]`;
    const current = change.id ? items.get(change.id) : undefined;
    if (change.id && !current) throw noSuch("subscription item", change.id, `${param}[id]`);
    if (change.deleted) {
      if (!current) throw invalid("Deleting an item needs its id.", { param: `${param}[id]` });
      items.delete(current.id);
    } else {
      const item = edited(current ?? newItem(subscription, change, param, now), change, param);
      items.set(item.id, item);
    }
  }
  return checked([...items.values()]);
}

function newItem(
  subscription: Subscription,
  change: ItemChange,
  param: string,
  now: number,
): SubscriptionItem {
  if (!change.price) {
    throw invalid("A new item needs a price.", {
      code: "parameter_missing",
      param: `${param}[price]`,
    });
  }
  return {
    id: newId("si"),
    object: "subscription_item",
    created: now,
    current_period_end: subscription.internal.period.end,
    current_period_start: subscription.internal.period.start,
    metadata: {},
    price: requirePrice(change.price, `${param}[price]`),
    quantity: 1,
    subscription: subscription.id,
  };
}

function edited(item: SubscriptionItem, change: ItemChange, param: string): SubscriptionItem {
  const price = change.price ? requirePrice(change.price, `${param}[price]`) : item.price;
  // Stripe resets the quantity when the price changes and no quantity is given.
  const quantity = change.quantity ?? (price.id === item.price.id ? item.quantity : 1);
  return { ...item, price, quantity, metadata: mergeMetadata(item.metadata, change.metadata) };
}

function checked(items: SubscriptionItem[]): SubscriptionItem[] {
  if (items.length === 0) {
    throw invalid("A subscription must have at least one active plan. Cancel it instead.");
  }
  if (new Set(items.map((item) => item.price.id)).size < items.length) {
    throw invalid("Two items of a subscription cannot have the same price.", { param: "plan" });
  }
  return items;
}
