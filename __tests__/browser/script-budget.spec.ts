import { execFileSync } from "node:child_process";
import { gzipSync } from "node:zlib";
import { expect, reveal, share, shownSecret, test } from "../support/browser";
import { launch, NEXT_START, until } from "../support/servers";
import { stack } from "../support/stack";

const EMPTY_APP = "__tests__/fixtures/empty-next";

async function gzippedScript(page, visit) {
  const bodies = [];
  page.on("response", (response) => {
    if (response.request().resourceType() === "script") bodies.push(response.body());
  });
  await visit();
  await page.waitForLoadState("networkidle");
  return (await Promise.all(bodies)).reduce((total, body) => total + gzipSync(body).length, 0);
}

test("reading a secret loads at most 25 kB of script beyond an empty Next page", async ({
  page,
  device,
}) => {
  execFileSync("next", ["build", EMPTY_APP]);
  const empty = await launch({ folder: stack.folder, command: [...NEXT_START, EMPTY_APP] });
  try {
    await until(() => fetch(empty.url).catch(() => false));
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
