import AxeBuilder from "@axe-core/playwright";

const WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

/** What axe finds, one line each. With `rule`, it checks that alone. */
export async function violations(page, rule) {
  // No page has a frame with content, so axe need not open a tab to gather results in.
  const axe = new AxeBuilder({ page }).setLegacyMode();
  const found = await (rule ? axe.withRules(rule) : axe.withTags(WCAG_22_AA)).analyze();
  return found.violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
  );
}
