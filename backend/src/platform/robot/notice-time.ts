const format = new Intl.DateTimeFormat("en-GB", {
  dateStyle: "long",
  timeStyle: "short",
  timeZone: "UTC",
});

/** A moment as a notice words it. In UTC, since we do not know where its reader lives. */
export function noticeTime(seconds: number): string {
  return `${format.format(seconds * 1000)} UTC`;
}
