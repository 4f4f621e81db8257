// The entry of every npm script. It is plain JavaScript with no dependencies, because it runs
// before anything is installed.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, readlinkSync, rmSync, symlinkSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

const LOCK = ".prepare.lock";
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
process.env.PATH = `${path.resolve("node_modules/.bin")}${path.delimiter}${process.env.PATH}`;
// Next and Prisma would otherwise report to their makers.
process.env.NEXT_TELEMETRY_DISABLED = process.env.CHECKPOINT_DISABLE = "1";

const [task = "", ...args] = process.argv.slice(2);

/** @type {Record<string, () => Promise<void>>} */
const tasks = {
  build: () => prepare(),
  // npm runs this when it packs the package or installs it from git, and also on an install in the
  // checkout, which need not wait for a build.
  async prepare() {
    const isInstallHere =
      /^(ci|install)$/.test(process.env.npm_command ?? "") &&
      process.env.INIT_CWD === process.cwd();
    if (!isInstallHere) await prepare();
  },
  async vercel() {
    await prepare("--skip=types", "--skip=pages");
    await run("node", "dist/sealbin.js", "migrate");
    await run("next", "build");
  },
  async start() {
    await prepare("--skip=types");
    await serve();
  },
  async dev() {
    await prepare("--skip=types", "--skip=pages");
    await serve("--dev");
  },
  async lint() {
    await prepare("--skip=types", "--skip=pages");
    await run("prettier", "--check", ".");
    await run("tsx", "scripts/settings-doc.ts", "--check");
    await run("next", "typegen");
    await run("tsc");
    await run("eslint", "--max-warnings=0");
  },
  bench: () => check("bench/index.ts"),
  faults: () => check("faults/index.ts"),
  fuzz: () => check("fuzz/index.ts"),
  async install() {
    await prepare("--skip=types", "--skip=pages");
    await run("tsx", "__tests__/install/check.ts");
  },
  firefox: () => check("firefox/check.ts"),
  freeze: () => check("compatibility/freeze.ts"),
  async test() {
    await prepare();
    await run("tsx", "scripts/test.ts", ...args);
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
  for (let tries = 0; !tryLock(); tries++) {
    if (tries === 2)
      console.log(`Waiting for another start to build. If there is none, delete ${LOCK}.`);
    await sleep(500);
  }
  const unlock = () => rmSync(LOCK, { force: true });
  process.once("exit", unlock);
  if (!isInstalled())
    await run("npm", "ci", "--include=dev", "--no-audit", "--no-fund", "--loglevel=error");
  await run("tsx", "scripts/build.ts", ...flags);
  process.off("exit", unlock);
  unlock();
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
 * Runs one of the checks that `npm test` leaves out.
 * @param {string} script
 */
async function check(script) {
  await prepare("--skip=types");
  await run("tsx", `__tests__/${script}`, ...args);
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
 * Runs a command in a process group of its own, so that a signal to us stops all that it started.
 * @param {string} command
 * @param {string[]} commandArgs
 */
async function run(command, ...commandArgs) {
  const child = spawn(command, commandArgs, {
    stdio: ["ignore", "inherit", "inherit"],
    detached: true,
  });
  const forward = (/** @type {string} */ signal) => process.kill(-Number(child.pid), signal);
  for (const signal of SIGNALS) process.on(signal, forward);
  await once(child, "exit");
  for (const signal of SIGNALS) process.off(signal, forward);
  if (child.exitCode !== 0) process.exit(child.exitCode ?? 1);
}
