import { rmSync } from "node:fs";
import S3rver from "s3rver";
import { afterAll, beforeAll } from "vitest";
import { temporaryFolder } from "./run-moorage.ts";

/** s3rver, for all the tests of a file. `config` is a relay's `blossom.s3`. */
export function useS3() {
  const directory = temporaryFolder();
  const configureBuckets = [{ name: "media" }];
  const server = new S3rver({
    address: "127.0.0.1",
    port: 0,
    silent: true,
    directory,
    configureBuckets,
  });
  const s3 = {
    config: {
      endpoint: "",
      region: "",
      bucket: "media",
      access_key: "S3RVER",
      secret_key: "S3RVER",
    },
    async keys(prefix) {
      const listing = await fetch(`${s3.config.endpoint}/media?prefix=${prefix}/`);
      return [...(await listing.text()).matchAll(/<Key>(.*?)<\/Key>/g)].map(([, key]) => key);
    },
  };
  beforeAll(async () => {
    s3.config.endpoint = `http://127.0.0.1:${(await server.run()).port}`;
  });
  afterAll(async () => {
    server.httpServer.closeAllConnections();
    await server.close();
    rmSync(directory, { recursive: true });
  });
  return s3;
}
