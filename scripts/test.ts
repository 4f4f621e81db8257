// `npm test` runs both suites. `npm test -- jest NAME` or `npm test -- browser NAME` runs a part.
import { spawnSync } from "node:child_process";
import { ensureChromium, HEADLESS_SHELL } from "./chromium";

const SUITES: Record<string, (args: string[]) => number | null> = {
  jest: (args) => spawnSync("jest", args, { stdio: "inherit" }).status,
  browser: (args) =>
    spawnSync("playwright", ["test", ...args], {
      stdio: "inherit",
      env: { ...process.env, SEALBIN_TEST_CHROMIUM: ensureChromium(HEADLESS_SHELL) },
    }).status,
};

const [chosen, ...args] = process.argv.slice(2);
const suites = Object.entries(SUITES).filter(([name]) => !chosen || name === chosen);
if (suites.length === 0) console.error("Usage: npm test -- [jest|browser [ARGUMENTS]]");
const statuses = suites.map(([, run]) => run(args));
process.exitCode = suites.length > 0 && statuses.every((status) => status === 0) ? 0 : 1;
