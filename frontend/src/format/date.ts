const MINUTE = 60;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

const relative = new Intl.RelativeTimeFormat("en");

export function nowInSeconds(): number {
  return Math.floor(Date.now() / 1000);
}

export function formatDate(seconds: number): string {
  return new Date(seconds * 1000).toLocaleDateString("en", { dateStyle: "medium" });
}

export function formatDateTime(seconds: number): string {
  return new Date(seconds * 1000).toLocaleString("en", { dateStyle: "medium", timeStyle: "short" });
}

/** "5 minutes ago" or "in 3 days"; a date once it is over a month away. */
export function formatRelative(seconds: number, now = nowInSeconds()): string {
  const ahead = seconds - now;
  const distance = Math.abs(ahead);
  if (distance < MINUTE) return ahead > 5 ? "in under a minute" : "just now";
  if (distance < 59.5 * MINUTE) return relative.format(Math.round(ahead / MINUTE), "minute");
  if (distance < 23.5 * HOUR) return relative.format(Math.round(ahead / HOUR), "hour");
  if (distance < 31 * DAY) return relative.format(Math.round(ahead / DAY), "day");
  return formatDate(seconds);
}
