import { setTimeout as sleep } from "node:timers/promises";
import { newName } from "../support/accounts";
import { fillVault } from "../support/fill-vault";
import { launchChromium, signUp } from "../support/puppeteer";
import { sql, stack } from "../support/stack";
import { median, round, verdict } from "./measure";

const PASSWORD = "plinth-walrus-quasar-tundra";

/** Milliseconds from the click on "Dashboard" until the first row has been painted. */
function timeToFirstRow() {
  return new Promise((resolve) => {
    const started = performance.now();
    new MutationObserver((_, observer) => {
      if (!document.querySelector("main li")) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - started)));
    }).observe(document.body, { childList: true, subtree: true });
    document.querySelector('header a[href="/dashboard"]').click();
  });
}

export default async function benchDashboard() {
  const browser = await launchChromium();
  const times = {};
  for (const entries of [10, 10_000]) {
    const page = await (await browser.createBrowserContext()).newPage();
    const username = newName();
    await signUp(page, stack.primary, username, PASSWORD);
    await fillVault(username, PASSWORD, entries);
    await sql("ANALYZE");
    const samples = [];
    while (samples.length < 15) {
      await page.click('header a[href="/"]');
      await page.waitForSelector("textarea");
      await sleep(500);
      samples.push(await page.evaluate(timeToFirstRow));
    }
    times[entries] = median(samples);
    await page.close();
  }
  await browser.close();
  console.table({
    "ms to the first page": {
      "10 entries": round(times[10], 0),
      "10,000": round(times[10_000], 0),
    },
  });
  const ratio = times[10_000] / times[10];
  verdict("first page, 10,000 entries against 10", round(ratio), "1, within 0.25", ratio <= 1.25);
}
