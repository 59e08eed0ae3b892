import { memberKeys } from "../members/roster.ts";
import type { Relay } from "../relays/relay.ts";

const DAY = 86_400;
const DAYS = 30;

/** `connections` counts this node's. Days are UTC, by the events' own dates. */
export async function statsOf({ store, state, live, services }: Relay) {
  const firstDay = Math.floor(services.clock.seconds() / DAY) - DAYS + 1;
  const [usage, perDay] = await Promise.all([store.usage(), store.eventsPerDay(firstDay * DAY)]);
  const counts = new Map(perDay.map(({ day, count }) => [day, count]));
  return {
    members: memberKeys(state).length,
    ...usage,
    connections: live.listeners.size,
    events_per_day: Array.from({ length: DAYS }, (_, index) => ({
      day: new Date((firstDay + index) * DAY * 1000).toISOString().slice(0, 10),
      count: counts.get(firstDay + index) ?? 0,
    })),
  };
}
