import { checkS3 } from "../../engine/media/check-s3.ts";
import { s3Settings } from "../deployment.ts";
import { messageOf } from "../operator-error.ts";
import type { Settings } from "../settings/settings.ts";
import { wallClock } from "../system.ts";
import { type Finding, fail, ok, warn } from "./finding.ts";

export async function checkMedia(settings: Settings): Promise<Finding[]> {
  const s3 = s3Settings(settings);
  if (!s3) {
    return settings.ENGINE_DATABASE_URL || settings.ZOOID_API_URL
      ? [warn("Each engine node keeps its own media.", "With several nodes, set up BLOSSOM_S3_*.")]
      : [ok("It is kept on this machine's disk.")];
  }
  try {
    await checkS3(s3, wallClock);
    return [ok(`The S3 bucket ${s3.bucket} stores, returns and deletes a file.`)];
  } catch (error) {
    const fix = "Check the BLOSSOM_S3_ settings. The key must list, read, write and delete.";
    return [fail(messageOf(error), fix)];
  }
}
