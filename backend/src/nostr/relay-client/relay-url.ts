const MAX_URL_LENGTH = 512;

/** One spelling for each relay address. Without a scheme it gets `wss://`. */
function normaliseRelayUrl(text: string): string | undefined {
  const trimmed = text.trim();
  const address = trimmed.includes("://") ? trimmed : `wss://${trimmed}`;
  if (address.length > MAX_URL_LENGTH || !URL.canParse(address)) return undefined;
  const url = new URL(address);
  url.hash = "";
  return url.protocol === "wss:" || url.protocol === "ws:" ? url.href : undefined;
}

/** The first few distinct relays among `texts`, leaving out what is no relay address. */
export function distinctRelays(texts: string[], limit: number): string[] {
  const urls = texts.flatMap((text) => normaliseRelayUrl(text) ?? []);
  return [...new Set(urls)].slice(0, limit);
}
