import { checkData } from "../doctor/check-data.ts";
import { checkDns } from "../doctor/check-dns.ts";
import { checkEngine } from "../doctor/check-engine.ts";
import { checkMedia } from "../doctor/check-media.ts";
import { checkRobot, checkWallet } from "../doctor/check-nostr.ts";
import { checkStripe } from "../doctor/check-stripe.ts";
import { type Finding, fail, ok, printFinding, warn } from "../doctor/finding.ts";
import { rehearseBilling } from "../doctor/rehearse-billing.ts";
import { messageOf } from "../operator-error.ts";
import { loadSettings } from "../settings/read-settings.ts";
import type { Settings } from "../settings/settings.ts";

type Checks = Record<string, () => Finding[] | Promise<Finding[]>>;

function checkSettings({ PUBLIC_URL, ADMINS, TRUSTED_PROXIES }: Settings): Finding[] {
  if (!PUBLIC_URL) {
    return [
      warn(
        "This is a sandbox, whose far ends are simulated.",
        "For a real deployment, set PUBLIC_URL.",
      ),
    ];
  }
  const findings = [ok("They are valid.")];
  if (ADMINS.length === 0) findings.push(warn("There is no admin.", "Put your npub in ADMINS."));
  if (PUBLIC_URL.startsWith("https:") && TRUSTED_PROXIES.length === 0) {
    const text =
      "No proxy is trusted, so relays cannot tell that clients came by https, or from where.";
    findings.push(fail(text, "Put your reverse proxy's address in TRUSTED_PROXIES."));
  }
  return findings;
}

function checksFor(settings: Settings): Checks {
  const { PUBLIC_URL } = settings;
  const local = {
    Settings: () => checkSettings(settings),
    Data: () => checkData(settings),
    Engine: () => checkEngine(settings),
  };
  if (!PUBLIC_URL) return local;
  return {
    ...local,
    DNS: () => checkDns(settings, PUBLIC_URL),
    Stripe: () => checkStripe(settings, PUBLIC_URL),
    Wallet: () => checkWallet(settings),
    Media: () => checkMedia(settings),
    Robot: () => checkRobot(settings),
  };
}

export async function doctor(options: { stripe?: boolean }): Promise<never> {
  let failures = 0;
  const report = (area: string, finding: Finding) => {
    printFinding(area, finding);
    if (finding.level === "fail") failures++;
  };

  if (options.stripe) {
    for await (const finding of rehearseBilling(loadSettings("files"))) report("Stripe", finding);
  } else {
    for (const [area, check] of Object.entries(checksFor(loadSettings("platform")))) {
      try {
        for (const finding of await check()) report(area, finding);
      } catch (error) {
        report(area, fail(messageOf(error), "Remove the cause, and run this again."));
      }
    }
  }
  console.log(failures === 0 ? "\nNothing failed." : `\n${failures} failed.`);
  process.exit(failures === 0 ? 0 : 1);
}
