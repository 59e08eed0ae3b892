import type { Relay } from "@moorage/spec/relay";
import { plural } from "../format/quantity.ts";

/** What follows a price: "for 30 days", or "paid once". */
export function describePeriod(days: Relay["member_period_days"]): string {
  return days === null ? "paid once" : `for ${plural(days, "day")}`;
}
