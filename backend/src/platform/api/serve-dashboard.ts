import { readdirSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { gzipSync } from "node:zlib";
import { Hono } from "hono";
import { getMimeType } from "hono/utils/mime";

interface Options {
  folder: string;
  /** Sources beyond https and wss that the page may reach, such as a loopback signer. */
  extraSources: string[];
}

function contentSecurityPolicy(extraSources: string[]): string {
  const extra = extraSources.join(" ");
  return [
    "default-src 'self'",
    "script-src 'self'",
    "style-src 'self' 'unsafe-inline'",
    `img-src 'self' data: blob: https: ${extra}`,
    `connect-src 'self' https: wss: ${extra}`,
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ]
    .map((directive) => directive.trim())
    .join("; ");
}

/** The built files by their address. Only these are ever served, so no path can leave the folder. */
function listFiles(folder: string): Map<string, string> {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return new Map(
    files.map((file) => [`/app/${relative(folder, file).split(sep).join("/")}`, file]),
  );
}

export function serveDashboard({ folder, extraSources }: Options): Hono {
  const policy = contentSecurityPolicy(extraSources);
  const gzipped = new Map<string, Uint8Array<ArrayBuffer>>();
  let files: Map<string, string> | undefined;

  return new Hono().on("GET", ["/", "/app", "/app/*"], (context) => {
    files ??= listFiles(folder);
    // Vite puts a hash of the content in the name of each asset.
    const isAsset = context.req.path.startsWith("/app/assets/");
    const file = files.get(context.req.path) ?? (isAsset ? undefined : join(folder, "index.html"));
    if (!file) return context.notFound();

    context.header("Content-Type", getMimeType(file) ?? "application/octet-stream");
    context.header("Cache-Control", isAsset ? "public, max-age=31536000, immutable" : "no-cache");
    context.header("Content-Security-Policy", policy);
    context.header("Referrer-Policy", "no-referrer");
    context.header("Vary", "Accept-Encoding");
    if (!context.req.header("Accept-Encoding")?.includes("gzip")) {
      return context.body(new Uint8Array(readFileSync(file)));
    }
    const body = gzipped.get(file) ?? new Uint8Array(gzipSync(readFileSync(file)));
    gzipped.set(file, body);
    context.header("Content-Encoding", "gzip");
    return context.body(body);
  });
}
