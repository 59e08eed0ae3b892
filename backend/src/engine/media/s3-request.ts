import { open } from "node:fs/promises";
import { type ClientRequest, request as httpRequest, type IncomingMessage } from "node:http";
import { request as httpsRequest } from "node:https";
import { AwsV4Signer } from "aws4fetch";
import type { Clock } from "../../nostr/clock.ts";
import type { RelayConfig } from "../relays/config.ts";
import type { StagedFile } from "./blob-store.ts";

export type S3Config = RelayConfig["blossom"]["s3"];

export interface S3Request {
  method: "GET" | "HEAD" | "PUT" | "DELETE";
  key: string;
  headers?: Record<string, string>;
  file?: StagedFile;
}

const SILENCE_MILLIS = 60_000;
const PIECE_BYTES = 256 * 1024;

/** Path-style, so that a bucket needs no DNS name or certificate of its own. */
async function sign(config: S3Config, { method, key, headers, file }: S3Request, clock: Clock) {
  const region = config.region || "us-east-1";
  const endpoint = config.endpoint || `https://s3.${region}.amazonaws.com`;
  const base = endpoint.includes("://") ? endpoint : `https://${endpoint}`;
  const path = [config.bucket, ...key.split("/").filter(Boolean)].map(encodeURIComponent).join("/");
  const signer = new AwsV4Signer({
    method,
    url: `${base.replace(/\/+$/, "")}/${path}`,
    // With the hash signed, S3 refuses a body that was damaged on the way.
    headers: file
      ? { ...headers, "Content-Length": String(file.size), "X-Amz-Content-Sha256": file.hash }
      : headers,
    accessKeyId: config.access_key,
    secretAccessKey: config.secret_key,
    service: "s3",
    region,
    datetime: new Date(clock.millis()).toISOString().replace(/[:-]|\.\d+/g, ""),
  });
  return signer.sign();
}

/** Through one buffer, since a stream's many would linger until the next garbage collection. */
async function sendFile(request: ClientRequest, path: string, answered: Promise<unknown>) {
  const file = await open(path, "r");
  const buffer = Buffer.allocUnsafe(PIECE_BYTES);
  const cutShort = answered.then(() => false);
  try {
    for (let read = await file.read(buffer); read.bytesRead > 0; read = await file.read(buffer)) {
      const piece = buffer.subarray(0, read.bytesRead);
      const written = new Promise((resolve) => request.write(piece, () => resolve(true)));
      if (!(await Promise.race([cutShort, written]))) break;
    }
    request.end();
  } finally {
    await file.close();
  }
}

/** One signed request. Read the response to its end or destroy it. */
export async function requestS3(
  config: S3Config,
  wanted: S3Request,
  clock: Clock,
): Promise<IncomingMessage> {
  const { url, method, headers } = await sign(config, wanted, clock);
  const send = url.protocol === "https:" ? httpsRequest : httpRequest;
  const request = send(url, { method, headers: Object.fromEntries(headers) });
  request.setTimeout(SILENCE_MILLIS, () => request.destroy(new Error("S3 did not answer in time")));
  const answered = new Promise<IncomingMessage>((resolve, reject) => {
    request.once("response", resolve).on("error", reject);
  });
  if (!wanted.file) request.end();
  else {
    const settled = answered.catch(() => {});
    await sendFile(request, wanted.file.path, settled).catch((error) => request.destroy(error));
  }
  return answered;
}
