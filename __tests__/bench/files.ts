import { mkdtempSync, rmSync } from "node:fs";
import path from "node:path";
import { hashFile, MiB, writeNoise } from "../support/files";
import { stack } from "../support/stack";
import { round, verdict } from "./measure";
import { bare, browser, command } from "./transfers";

const RUNS = {
  bare: [bare, 1024],
  command: [command, 1024],
  browser: [browser, 1024],
  "browser, 100 MiB": [browser, 100],
};

async function roundTrip(transfer, mebibytes) {
  const [from, to] = [1, 2].map(() => mkdtempSync(path.join(stack.folder, "bench-")));
  const [original, saved] = [path.join(from, "data.bin"), path.join(to, "data.bin")];
  try {
    await writeNoise(original, mebibytes * MiB);
    const ways = await transfer(original, saved);
    if ((await hashFile(original)) !== (await hashFile(saved)))
      throw new Error("The file came back changed.");
    const figures = ({ seconds, peaks }) => ({ rate: mebibytes / seconds, ...peaks });
    return { up: figures(ways.up), down: figures(ways.down) };
  } finally {
    for (const folder of [from, to]) rmSync(folder, { recursive: true });
  }
}

export default async function benchFiles() {
  const results = {};
  for (const [name, run] of Object.entries(RUNS)) results[name] = await roundTrip(...run);
  const rows = Object.entries(results).flatMap(([by, ways]) =>
    Object.entries(ways).map(([way, { rate, client, server = 0 }]) => ({
      by,
      way,
      "MiB/s": round(rate, 0),
      "client MiB": round(client, 0),
      "server MiB": round(server, 0),
    })),
  );
  console.table(rows);

  for (const [ours, baseline, target] of [
    ["command", "bare", 0.5],
    ["browser", "command", 0.5],
    ["browser", "browser, 100 MiB", 1],
  ]) {
    for (const way of ["up", "down"]) {
      const ratio = results[ours][way].rate / results[baseline][way].rate;
      verdict(
        `rate ${way}, ${ours} against ${baseline}`,
        round(ratio),
        `at least ${target}`,
        ratio >= target,
      );
    }
  }
  for (const [by, side, limit] of [
    ["command", "client", 200],
    ["browser", "client", 300],
    ["", "server", 150],
  ]) {
    const peak = Math.max(
      ...rows.filter((row) => row.by.startsWith(by)).map((row) => row[`${side} MiB`]),
    );
    verdict(`peak MiB in the ${by || side}`, peak, `at most ${limit}`, peak <= limit);
  }
}
