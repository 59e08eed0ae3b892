import { expect, onTestFinished, test } from "vitest";
import { runMoorage } from "../support/run-moorage.ts";

test("spec/openapi.json is what the API serves (`just openapi` rewrites it)", async () => {
  const moorage = await runMoorage();
  onTestFinished(moorage.stop);
  const served = await (await fetch(`${moorage.url}/openapi.json`)).json();
  await expect(`${JSON.stringify(served, null, 2)}\n`).toMatchFileSnapshot(
    "../../../spec/openapi.json",
  );
});
