import { join } from "node:path";
import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";

// Colour changes nothing but contrast, so each width gets all of axe's rules once.
const LOOKS = [
  { width: 375, height: 740, colorScheme: "dark", allRules: true },
  { width: 375, height: 740, colorScheme: "light", allRules: false },
  { width: 1440, height: 900, colorScheme: "dark", allRules: false },
  { width: 1440, height: 900, colorScheme: "light", allRules: true },
];

async function seriousFindings(page, allRules) {
  // Parsing axe takes longer than running it, so a page that has it is not sent it again.
  const axeSource = (await page.evaluate(() => "axe" in window)) ? "void 0" : undefined;
  const axe = new AxeBuilder({ page, axeSource })
    .setLegacyMode()
    .options({ resultTypes: ["violations"] });
  const { violations } = await (allRules ? axe : axe.withRules("color-contrast")).analyze();
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
}

/**
 * At phone and desktop width, light and dark: no serious axe finding and no sideways scrolling.
 * With SCREENSHOTS set to a folder, it also saves a picture of each look there.
 */
export async function checkPage(page, name = "page") {
  await expect(page.getByRole("status", { name: "Loading" })).toHaveCount(0);
  for (const { width, height, colorScheme, allRules } of LOOKS) {
    const look = `${name}-${width}-${colorScheme}`;
    await page.setViewportSize({ width, height });
    await page.emulateMedia({ colorScheme });
    if (process.env.SCREENSHOTS) {
      const fullPage = (await page.getByRole("dialog").count()) === 0;
      await page.screenshot({ path: join(process.env.SCREENSHOTS, `${look}.png`), fullPage });
    }
    expect.soft(await seriousFindings(page, allRules), `axe findings in ${look}`).toEqual([]);
    const contentWidth = await page.evaluate(() => document.documentElement.scrollWidth);
    expect.soft(contentWidth, `the width of ${look}`).toBeLessThanOrEqual(width);
  }
}
