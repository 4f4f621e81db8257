import { createSecret } from "@/lib/client";
import { startEmptyNext } from "../support/empty-next";
import { launchChromium } from "../support/puppeteer";
import { stack } from "../support/stack";
import { median, round, verdict } from "./measure";

const TRIES = 9;
const NETWORK = { download: 1.6e6 / 8, upload: 750e3 / 8, latency: 150 };

// These two run in the page, and give the milliseconds since its navigation began.
function whenHydrated() {
  window.finished = new Promise((resolve) => {
    const timer = setInterval(() => {
      if (!Object.keys(document.body ?? {}).some((key) => key.startsWith("__reactFiber"))) return;
      clearInterval(timer);
      resolve(performance.now());
    }, 10);
  });
}

function whenPlaintext() {
  window.finished = new Promise((resolve) => {
    let button;
    new MutationObserver(() => {
      if (!button) (button = document.querySelector("button[type=submit]:enabled"))?.click();
      if (document.querySelector("pre")?.textContent === "hunter2") resolve(performance.now());
    }).observe(document, { childList: true, subtree: true, attributes: true });
  });
}

/** In a context of its own, so with a cold cache and no open connection. */
async function timeOf(browser, address, watch) {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  await page.emulateNetworkConditions(NETWORK);
  await page.emulateCPUThrottling(4);
  await page.evaluateOnNewDocument(watch);
  await page.goto(address);
  return page.evaluate(() => window.finished).finally(() => context.close());
}

export default async function benchFirstView() {
  const next = await startEmptyNext();
  const browser = await launchChromium({ networkEnabled: true });
  const tries = [];
  try {
    while (tries.length <= TRIES) {
      const { link } = await createSecret({ text: "hunter2" }, { baseUrl: stack.primary });
      tries.push({
        empty: await timeOf(browser, next.url, whenHydrated),
        ours: await timeOf(browser, link, whenPlaintext),
      });
    }
  } finally {
    await browser.close();
    await next.stop();
  }
  // The first warms the servers up.
  const [empty, ours] = ["empty", "ours"].map((page) =>
    median(tries.slice(1).map((times) => times[page])),
  );
  console.table({
    ms: { "an empty page hydrates": round(empty, 0), "link to plaintext": round(ours, 0) },
  });
  verdict(
    "link to plaintext, against the empty page",
    round(ours / empty),
    "at most 1.15",
    ours / empty <= 1.15,
  );
}
