export const SIGN_IN_PATH = "/app/sign-in";
const HOME_PATH = "/app";

/** The sign-in page, or one of its steps such as "/new", leading on to `next`. */
export function signInPath(next?: string, step = ""): string {
  const query = next && next !== HOME_PATH ? `?${new URLSearchParams({ next })}` : "";
  return SIGN_IN_PATH + step + query;
}

/** Where to go after signing in. Only the dashboard's own pages qualify. */
export function wantedPath(next: unknown): string {
  const isOurs = typeof next === "string" && next.startsWith(`${HOME_PATH}/`);
  return isOurs && !next.startsWith(SIGN_IN_PATH) ? next : HOME_PATH;
}

/** Someone on their way to join a relay needs no account of their own. */
export function needsTenant(wanted: string): boolean {
  return !wanted.startsWith("/app/join/");
}
