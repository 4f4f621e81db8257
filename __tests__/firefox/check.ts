// `npm run check-firefox`: the main flows in the installed Firefox, which Playwright cannot drive.
import assert from "node:assert/strict";
import { flakyProxy } from "../support/flaky-proxy";
import startStack from "../support/start-stack";
import stopStack from "../support/stop-stack";
import { launchFirefox } from "./launch";

async function check(browser, name, flow) {
  const [page, uncaught] = [await browser.newPage(), []];
  page.on("pageerror", (error) => uncaught.push(error.message));
  try {
    await flow(page);
    assert.deepEqual(uncaught, []);
    console.log(`ok      ${name}`);
  } catch (error) {
    process.exitCode = 1;
    const shown = await page.evaluate(() => document.body.innerText);
    console.error(`FAILED  ${name}\n${error.stack}\n${uncaught.join("\n")}\n${shown}`);
  }
  await page.close();
}

const refuseAll = await flakyProxy(undefined, () => ({ status: 403 }));
let browser;
try {
  await startStack();
  // These read the stack's addresses as they load.
  const { scratch } = await import("../support/cli");
  const { FLOWS } = await import("./flows");

  const downloads = scratch();
  browser = await launchFirefox({ downloads, proxyPort: Number(new URL(refuseAll.baseUrl).port) });
  console.log(await browser.version());
  for (const [name, flow] of Object.entries(FLOWS)) {
    await check(browser, name, (page) => flow(page, downloads));
  }
} finally {
  await browser?.close();
  refuseAll.close();
  await stopStack();
}
