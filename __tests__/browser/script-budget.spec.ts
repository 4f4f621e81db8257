import { gzipSync } from "node:zlib";
import { expect, reveal, share, shownSecret, test } from "../support/browser";
import { startEmptyNext } from "../support/empty-next";

async function gzippedScript(page, visit) {
  const bodies = [];
  page.on("response", (response) => {
    if (response.request().resourceType() === "script") bodies.push(response.body());
  });
  await visit();
  await page.waitForLoadState("networkidle");
  // Inline code counts too. Next's page data does not.
  const inline = await page.locator("script:not([src])").allTextContents();
  bodies.push(inline.filter((code) => !code.includes("__next_f")).join(""));
  return (await Promise.all(bodies)).reduce((total, body) => total + gzipSync(body).length, 0);
}

test("reading a secret loads at most 25 kB of script beyond an empty Next page", async ({
  page,
  device,
}) => {
  const empty = await startEmptyNext();
  try {
    const emptyPage = await device();
    const baseline = await gzippedScript(emptyPage, () => emptyPage.goto(empty.url));
    const ours = await gzippedScript(page, async () => {
      await reveal(page, (await share()).full);
      await expect(shownSecret(page)).toBeVisible();
    });
    console.log(`Script: ${ours} bytes gzipped, ${ours - baseline} beyond an empty page.`);
    expect(baseline).toBeGreaterThan(50_000);
    expect(ours - baseline).toBeLessThanOrEqual(25_000);
  } finally {
    await empty.stop();
  }
});
