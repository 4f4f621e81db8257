import { existsSync, mkdtempSync, rmSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { hashFile, MiB, writeNoise } from "../support/files";
import { attach, firstCode, launchChromium, press } from "../support/puppeteer";
import { until } from "../support/servers";
import { stack, startReplica } from "../support/stack";
import { aboveIdle, measure, memoryOf, processTree, round, verdict } from "./measure";

/** With a new server and a new browser, each idle on its page before it is measured. */
async function roundTrip(mebibytes) {
  const folder = mkdtempSync(path.join(stack.folder, "bench-"));
  const [original, saved] = [path.join(folder, "data.bin"), path.join(folder, "saved/data.bin")];
  await writeNoise(original, mebibytes * MiB);
  const server = await startReplica({
    SEALBIN_STORE: process.env.SEALBIN_STORE ?? "disk",
    SEALBIN_MAX_ANONYMOUS_SIZE: "2GiB",
  });
  await fetch(server.url);
  await sleep(2000);
  const serverMemory = aboveIdle(() => memoryOf([server.child.pid]));

  async function inBrowser(prepare, work) {
    const browser = await launchChromium(path.dirname(saved));
    try {
      const page = await browser.newPage();
      await prepare(page);
      await sleep(2000);
      const gauges = {
        server: serverMemory,
        browser: aboveIdle(() => memoryOf(processTree(browser.process().pid))),
      };
      return await measure(gauges, () => work(page));
    } finally {
      await browser.close();
    }
  }

  try {
    const up = await inBrowser(
      (page) => page.goto(server.url).then(() => attach(page, original)),
      (page) => press(page, "Create link").then(() => firstCode(page)),
    );
    const down = await inBrowser(
      (page) => page.goto(up.result).then(() => press(page, "Reveal secret")),
      (page) => press(page, "Save").then(() => until(() => existsSync(saved), 600_000)),
    );
    return { mebibytes, up, down, equal: (await hashFile(original)) === (await hashFile(saved)) };
  } finally {
    await server.stop();
    rmSync(folder, { recursive: true });
  }
}

export default async function benchFiles() {
  const runs = [await roundTrip(100), await roundTrip(1024)];
  const rows = runs.flatMap((run) =>
    ["up", "down"].map((way) => ({
      MiB: run.mebibytes,
      way,
      "MiB/s": round(run.mebibytes / run[way].seconds, 0),
      "browser MiB": round(run[way].peaks.browser, 0),
      "server MiB": round(run[way].peaks.server, 0),
    })),
  );
  console.table(rows);
  verdict(
    "hashes equal",
    runs.every(({ equal }) => equal),
    true,
    runs.every(({ equal }) => equal),
  );
  for (const way of ["up", "down"]) {
    const [small, large] = runs.map((run) => run[way].seconds / run.mebibytes);
    verdict(
      `time for each byte ${way}, 1 GiB against 100 MiB`,
      round(large / small),
      "at most 1",
      large <= small,
    );
  }
  for (const [side, limit] of [
    ["browser", 300],
    ["server", 150],
  ]) {
    const peak = Math.max(...rows.map((row) => row[`${side} MiB`]));
    verdict(`peak MiB above idle in the ${side}`, peak, `at most ${limit}`, peak <= limit);
  }
}
