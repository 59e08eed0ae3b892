export type Profile = { name: string | undefined; picture: string | undefined };

/** NIP-01 and NIP-24 metadata. Anyone can write anything here, so every field may be missing. */
export function readProfile(content: string): Profile {
  const fields = parseFields(content);
  const name = text(fields?.display_name) ?? text(fields?.name);
  return { name: name?.slice(0, 100), picture: text(fields?.picture) };
}

function parseFields(content: string): Record<string, unknown> | null {
  try {
    return JSON.parse(content);
  } catch {
    return null;
  }
}

function text(value: unknown): string | undefined {
  return (typeof value === "string" && value.trim()) || undefined;
}
