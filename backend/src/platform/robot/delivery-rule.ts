/** How many of a recipient's relays must accept a message: `any`, `quorum:N` or `all`. */
export function parseDeliveryRule(rule: string): number {
  if (rule === "all") return Number.POSITIVE_INFINITY;
  return rule === "any" ? 1 : Number(rule.replace("quorum:", ""));
}

/** A quorum larger than someone's list is met by all of it. */
export function isDelivered(acceptedBy: string[], inbox: string[], quorum: number): boolean {
  const accepted = inbox.filter((url) => acceptedBy.includes(url)).length;
  return accepted > 0 && accepted >= Math.min(quorum, inbox.length);
}
