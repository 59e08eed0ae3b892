const TIMEOUT_MS = 30_000;

export interface Answer<Body> {
  status: number;
  /** Empty when the server answered with something else than JSON. */
  body: Partial<Body>;
}

/** A call to an outside sign-in server. */
export async function postJson<Body>(
  url: string,
  body: object,
  headers: Record<string, string> = {},
): Promise<Answer<Body>> {
  const response = await fetch(url, {
    method: "POST",
    headers: { "Content-Type": "application/json", ...headers },
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(TIMEOUT_MS),
  }).catch(() => {
    throw new Error(`Could not reach ${new URL(url).host}. Try again in a moment.`);
  });
  return { status: response.status, body: (await response.json().catch(() => null)) ?? {} };
}

export function endpoint(server: string, path: string): string {
  return server.replace(/\/+$/, "") + path;
}
