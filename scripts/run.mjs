// The entry of every npm script. It is plain JavaScript with no dependencies, because it runs
// before anything is installed.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, readlinkSync, rmSync, symlinkSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

const LOCK = ".prepare.lock";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
process.env.PATH = `${path.resolve("node_modules/.bin")}${path.delimiter}${process.env.PATH}`;
// Next and Prisma would otherwise report to their makers.
process.env.NEXT_TELEMETRY_DISABLED = process.env.CHECKPOINT_DISABLE = "1";

const [task = "", ...args] = process.argv.slice(2);

/** @type {Record<string, () => Promise<void>>} */
const tasks = {
  build: () => prepare(),
  async start() {
    await prepare();
    await serve();
  },
  async dev() {
    await prepare("--no-pages");
    await serve("--dev");
  },
  async lint() {
    await prepare("--no-pages");
    run("prettier", "--check", ".");
    run("tsx", "scripts/settings-doc.ts", "--check");
    run("next", "typegen");
    run("tsc");
    run("eslint", "--max-warnings=0");
  },
  async test() {
    await prepare();
    run("tsx", "scripts/test.ts", ...args);
  },
};

const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Sealbin needs Node 20.19 or later; this is ${process.versions.node}.`);
  process.exit(1);
}
await tasks[task]?.();

/**
 * Installs and builds what is missing. Instances that start together take turns.
 * @param {string[]} flags
 */
async function prepare(...flags) {
  if (isInstalled() && spawnSync("tsx", ["scripts/build.ts", "--check", ...flags]).status === 0) {
    return;
  }
  while (!tryLock()) await sleep(500);
  if (!isInstalled())
    run("npm", "ci", "--include=dev", "--no-audit", "--no-fund", "--loglevel=error");
  run("tsx", "scripts/build.ts", ...flags);
  rmSync(LOCK);
}

/** A symbolic link is made in one step, and names its holder. A dead holder's lock is removed. */
function tryLock() {
  try {
    symlinkSync(String(process.pid), LOCK);
    return true;
  } catch (error) {
    if (/** @type {NodeJS.ErrnoException} */ (error).code !== "EEXIST") throw error;
  }
  try {
    const holder = Number(readlinkSync(LOCK));
    if (holder !== process.pid && process.kill(holder, 0)) return false;
  } catch (error) {
    if (/** @type {NodeJS.ErrnoException} */ (error).code === "ENOENT") return false;
  }
  rmSync(LOCK, { force: true });
  return false;
}

/** True if npm's record of node_modules has every required package of the lock file. */
function isInstalled() {
  /** @type {(file: string) => Record<string, { version: string, optional?: boolean }>} */
  const packagesOf = (file) => JSON.parse(readFileSync(file, "utf8")).packages;
  if (!existsSync("node_modules/.package-lock.json")) return false;
  const installed = packagesOf("node_modules/.package-lock.json");
  return Object.entries(packagesOf("package-lock.json")).every(
    ([name, { version, optional }]) => !name || optional || installed[name]?.version === version,
  );
}

/**
 * In this process, so that signals reach the server itself.
 * @param {string[]} flags
 */
async function serve(...flags) {
  process.argv.splice(2, Infinity, "serve", ...flags);
  await import(path.resolve("dist/sealbin.js"));
}

/**
 * @param {string} command
 * @param {string[]} commandArgs
 */
function run(command, ...commandArgs) {
  const { status, error } = spawnSync(command, commandArgs, { stdio: "inherit" });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}
