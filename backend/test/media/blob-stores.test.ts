import { randomBytes, randomUUID } from "node:crypto";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { wallClock } from "../../src/cli/system.ts";
import { checkS3 } from "../../src/engine/media/check-s3.ts";
import { diskBlobs } from "../../src/engine/media/disk-blobs.ts";
import { s3Blobs } from "../../src/engine/media/s3-blobs.ts";
import { stage } from "../../src/engine/media/stage.ts";
import { startLoopbackServer } from "../support/loopback-server.ts";
import { temporaryFolder } from "../support/run-moorage.ts";
import { useS3 } from "../support/s3.ts";

const s3 = useS3();
const folder = temporaryFolder();
afterAll(() => rmSync(folder, { recursive: true }));

async function put(blobs, bytes) {
  const file = await stage([bytes], join(folder, randomUUID()));
  await blobs.put(file, "image/png");
  return file.hash;
}

describe.for([
  ["disk", (name) => diskBlobs(join(folder, name))],
  ["S3", (name) => s3Blobs({ ...s3.config, key_prefix: name }, wallClock)],
])("blobs on %s", ([, open]) => {
  test.for([0, 1, 700_000])(
    "%i bytes come back as they went in, also if put twice",
    async (size) => {
      const [blobs, bytes] = [open("whole"), randomBytes(size)];
      await put(blobs, bytes);
      const hash = await put(blobs, bytes);
      expect(await blobs.has(hash)).toBe(true);
      expect(bytes.equals(await buffer(await blobs.get(hash)))).toBe(true);
    },
  );

  test("a range includes both its ends", async () => {
    const blobs = open("ranges");
    const hash = await put(blobs, Buffer.from("0123456789"));
    expect(String(await buffer(await blobs.get(hash, { start: 2, end: 4 })))).toBe("234");
  });

  test("deleting can be repeated, and leaves another relay's copy", async () => {
    const [ours, theirs, bytes] = [open("ours"), open("theirs"), randomBytes(9)];
    const [hash] = await Promise.all([put(ours, bytes), put(theirs, bytes)]);
    await ours.delete(hash);
    await ours.delete(hash);
    const found = [await ours.has(hash), await ours.get(hash), await theirs.has(hash)];
    expect(found).toEqual([false, undefined, true]);
  });
});

test("a busy S3 is asked again, and a refusal names its code", async () => {
  const statuses = [503, 200, 403];
  const server = await startLoopbackServer(async (request, response) => {
    await buffer(request);
    response.writeHead(statuses.shift()).end("<Error><Code>AccessDenied</Code></Error>");
  });
  onTestFinished(server.close);
  const blobs = s3Blobs({ ...s3.config, endpoint: server.url, key_prefix: "x" }, wallClock);
  await put(blobs, randomBytes(9));
  await expect(put(blobs, randomBytes(9))).rejects.toThrow("S3 answered 403 (AccessDenied)");
});

test("the S3 check leaves nothing behind, and names a missing bucket", async () => {
  await checkS3(s3.config, wallClock);
  expect(await s3.keys("moorage-probe")).toEqual([]);
  await expect(checkS3({ ...s3.config, bucket: "other" }, wallClock)).rejects.toThrow(
    "NoSuchBucket",
  );
});
