import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { wallClock } from "../../src/cli/system.ts";
import { openSandboxClock } from "../../src/sandbox/clock.ts";
import { newUser } from "../support/engine-keys.ts";
import { runMoorage, temporaryFolder } from "../support/run-moorage.ts";
import { advance } from "../support/sandbox-billing.ts";
import { apiAs, cast, clubUrl, socketAs } from "./cast.ts";
import { unpack } from "./sql-files.ts";
import { survey } from "./survey.ts";

const versions = fileURLToPath(new URL("versions", import.meta.url));

describe.for(readdirSync(versions))("the data of version %s", (version) => {
  const expected = JSON.parse(readFileSync(join(versions, version, "expected.json"), "utf8"));
  const { club } = expected.shown;
  const dataDir = temporaryFolder();
  let moorage;

  beforeAll(async () => {
    unpack(join(versions, version, "data"), dataDir);
    // Billing time goes on from where it stopped, so that today's date changes nothing.
    const clock = openSandboxClock(join(dataDir, "sandbox", "clock.db"), wallClock);
    clock.skip((expected.madeAt + 1) * 1000 - clock.millis());
    clock.close();
    moorage = await runMoorage({ dataDir });
    await advance(apiAs(moorage, cast.owner));
  });
  afterAll(async () => {
    await moorage.stop();
    rmSync(dataDir, { recursive: true });
  });

  test("all that it showed then, it shows now", async () => {
    const shown = await survey(moorage);
    expect(shown).toMatchObject(expected.shown);
    expect(shown.owner.invoices).toMatchObject([{ status: "paid", paid_method: "lightning" }]);
    expect(shown.club.memberships).toMatchObject([{ pubkey: cast.payer.pubkey }]);
    expect(shown.insiderReads.search).toEqual([expect.stringContaining("Middlemarch")]);
    expect(String(shown.insiderReads.all)).toContain("For the committee only.");
    expect(String(shown.outsiderReads.all)).not.toContain("For the committee only.");
    const blob = await fetch(`${clubUrl(moorage)}/${expected.blob}`);
    expect(await blob.text()).toBe("The reading list\n");
  });

  test("its deletions, bans and invites still hold", async () => {
    async function isAccepted(user, event) {
      const socket = await socketAs(moorage, user);
      const { ok } = await socket.publish(event).finally(() => socket.close());
      return ok;
    }
    const tags = [["claim", club.invites[0].code]];
    const mayJoin = (user) => isAccepted(user, user.sign({ kind: 28934, tags }));
    expect(await isAccepted(cast.member, expected.deletedEvent)).toBe(false);
    expect(await mayJoin(cast.banned)).toBe(false);
    expect(await mayJoin(newUser())).toBe(true);
  });

  test("its pending jobs run: a renewal, a suspension and the end of a membership", async () => {
    await advance(apiAs(moorage, cast.owner), 40 * 86_400);
    const later = await survey(moorage);
    expect(later.owner.invoices.map((invoice) => invoice.paid_method)).toEqual([
      "card",
      "lightning",
    ]);
    expect(later.debtor.relays).toMatchObject([{ status: "delinquent", synced: true }]);
    expect(later.club.members.map(({ pubkey }) => pubkey)).not.toContain(cast.payer.pubkey);
    expect(later.club.self).toBe(club.self);
  });
});
