import { expect, test, vi } from "vitest";
import { newKey, sessionHeader } from "../../../test/support/api-client.ts";
import { clockFrom } from "../../nostr/clock.ts";
import { loadVerifier } from "../../nostr/verifier.ts";
import { sessionAuth } from "./session-auth.ts";

test("a reused header is verified once, and still expires", async () => {
  const verifier = await loadVerifier();
  const verify = vi.spyOn(verifier, "verify");
  let now = 1000;
  const url = "https://moorage.example";
  const authenticate = sessionAuth({
    ownUrls: [url],
    admins: [],
    maxAgeSeconds: 60,
    verifier,
    clock: clockFrom(() => now * 1000),
  });
  const { secretKey, pubkey } = newKey();
  const header = sessionHeader(secretKey, url, { created_at: now });

  authenticate(header);
  now += 60;
  expect(authenticate(header).pubkey).toBe(pubkey);
  expect(verify).toHaveBeenCalledOnce();
  now += 1;
  expect(() => authenticate(header)).toThrow("too old");
});
