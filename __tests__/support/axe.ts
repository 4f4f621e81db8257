import { readFileSync } from "node:fs";

const AXE = readFileSync("node_modules/axe-core/axe.min.js", "utf8");
const WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

/** What axe finds, one line each. With `rule`, it checks that alone. No page has a frame with content. */
export async function violations(page, rule) {
  // Loading axe costs more than running it.
  if (await page.evaluate(() => !window.axe)) await page.evaluate(AXE);
  const found = await page.evaluate(
    async (runOnly) =>
      (await window.axe.run({ runOnly, resultTypes: ["violations"], iframes: false })).violations,
    rule ? [rule] : WCAG_22_AA,
  );
  return found.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
  );
}
