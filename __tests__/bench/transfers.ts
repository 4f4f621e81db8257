// One file, up and then down, by each of three ways. Each gives its seconds and its peaks of memory.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, statSync } from "node:fs";
import path from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { CLI, cliEnvironment } from "../support/cli";
import { attach, firstCode, launchChromium, press } from "../support/puppeteer";
import { launch, until } from "../support/servers";
import { startReplica } from "../support/stack";
import { aboveIdle, measure, memoryOf, memoryOfTree } from "./measure";

const BARE = "__tests__/bench/bare.mjs";

/** From a program's start to its end. */
function timeNode(args, env, gauges) {
  const child = spawn(process.execPath, args, { env, stdio: ["ignore", "pipe", "ignore"] });
  return measure({ ...gauges, client: () => memoryOf([child.pid]) }, async () => {
    const [output, [code]] = await Promise.all([text(child.stdout), once(child, "exit")]);
    if (code !== 0) throw new Error(`${args[1]} ended with ${code}.`);
    return output.trim();
  });
}

async function withNewServer(transfer) {
  const server = await startReplica({
    SEALBIN_STORE: process.env.SEALBIN_STORE ?? "disk",
    SEALBIN_MAX_ANONYMOUS_SIZE: "2GiB",
  });
  try {
    await fetch(server.url);
    await sleep(2000);
    return await transfer(server.url, { server: aboveIdle(() => memoryOf([server.child.pid])) });
  } finally {
    await server.stop();
  }
}

export async function bare(original, saved) {
  const folder = path.dirname(saved);
  const server = await launch({ folder, command: [process.execPath, BARE, "serve", folder] });
  try {
    await until(() => server.output().includes("ready"));
    return {
      up: await timeNode([BARE, "up", server.port, original]),
      down: await timeNode([BARE, "down", server.port, saved, statSync(original).size]),
    };
  } finally {
    await server.stop();
  }
}

export const command = (original, saved) =>
  withNewServer(async (url, gauges) => {
    const folder = path.dirname(saved);
    const env = cliEnvironment(folder, { SEALBIN_URL: url });
    const up = await timeNode([CLI, "send", "--file", original], env, gauges);
    return {
      up,
      down: await timeNode([CLI, "get", up.result, "--output-dir", folder], env, gauges),
    };
  });

export const browser = (original, saved) =>
  withNewServer(async (url, gauges) => {
    /** In a new browser, idle on its page before it is measured. */
    async function inBrowser(prepare, work) {
      const chromium = await launchChromium({ downloadPath: path.dirname(saved) });
      try {
        const page = await chromium.newPage();
        await prepare(page);
        await sleep(2000);
        const client = aboveIdle(memoryOfTree(chromium.process().pid));
        return await measure({ ...gauges, client }, () => work(page));
      } finally {
        await chromium.close();
      }
    }
    const up = await inBrowser(
      (page) => page.goto(url).then(() => attach(page, original)),
      (page) => press(page, "Create link").then(() => firstCode(page)),
    );
    const down = await inBrowser(
      (page) => page.goto(up.result).then(() => press(page, "Reveal secret")),
      (page) => press(page, "Save").then(() => until(() => existsSync(saved), 600_000)),
    );
    return { up, down };
  });
