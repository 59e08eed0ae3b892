import type { Relay } from "@moorage/spec/relay";
import { plural } from "../format/quantity.ts";

/** What follows a price: "for 30 days", or "for good". */
export function describePeriod(days: Relay["member_period_days"]): string {
  return days === null ? "for good" : `for ${plural(days, "day")}`;
}
