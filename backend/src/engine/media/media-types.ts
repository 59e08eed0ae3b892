const UNKNOWN = "application/octet-stream";
/** What HTTP clients send when they were told no type. */
const NO_TYPE = [UNKNOWN, "application/x-www-form-urlencoded"];

/** Where the subtype is not the usual extension. */
const EXTENSIONS = new Map([
  ["image/jpeg", "jpg"],
  ["image/svg+xml", "svg"],
  ["audio/mpeg", "mp3"],
  ["audio/mp4", "m4a"],
  ["video/quicktime", "mov"],
  ["video/x-matroska", "mkv"],
  ["video/mp2t", "ts"],
  ["application/vnd.apple.mpegurl", "m3u8"],
  ["text/plain", "txt"],
  ["text/markdown", "md"],
]);

function essence(type: string | undefined): string | undefined {
  return /^\s*([\w.+-]{1,100}\/[\w.+-]{1,100})\s*(;|$)/.exec(type ?? "")?.[1]?.toLowerCase();
}

/** The type that the sender gave, or else the one that the file's first bytes show. */
export async function typeOf(path: string, declared: string | undefined): Promise<string> {
  const given = essence(declared);
  if (given && !NO_TYPE.includes(given)) return given;
  const { fileTypeFromFile } = await import("file-type");
  const detected = await fileTypeFromFile(path).catch(() => undefined);
  return essence(detected?.mime) ?? UNKNOWN;
}

export function extensionOf(type: string): string {
  return EXTENSIONS.get(type) ?? /\/(?:x-)?([a-z\d]{2,4})$/.exec(type)?.[1] ?? "bin";
}

/** Anything but plain pictures, sound, video and text is a download, and sandboxed if shown. */
export function safetyHeaders(type: string): Record<string, string> {
  const isPassive = /^(image|audio|video)\/(?!.*(svg|xml|html))|^text\/plain$/.test(type);
  const policy =
    "default-src 'none'; img-src 'self' data:; media-src 'self'; style-src 'unsafe-inline'";
  return {
    "X-Content-Type-Options": "nosniff",
    "Content-Security-Policy": isPassive ? policy : `sandbox; ${policy}`,
    "Content-Disposition": isPassive ? "inline" : "attachment",
  };
}
