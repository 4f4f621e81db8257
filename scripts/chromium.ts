import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
import { chromium } from "@playwright/test";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
/** The same engine without a window around it, which runs the tests a fifth faster. */
export const HEADLESS_SHELL = "chromium-headless-shell";

/** Chromium draws these parts of its own window as web pages, anew for every context, which takes a third of a test run. */
export const WINDOW_FEATURES =
  "WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,PreloadTopChromeWebUI";

/** The path of a Chromium: the setting's, else one on PATH, else one that this installs. */
export function ensureChromium(preferred: string = "chromium"): string {
  const chosen = process.env.SEALBIN_TEST_CHROMIUM;
  if (chosen && !existsSync(chosen)) throw new Error("SEALBIN_TEST_CHROMIUM names no file.");
  const found = chosen || find(preferred) || installWithApt(preferred) || installWithPlaywright();
  if (!found) throw new Error("Install Chromium, or set SEALBIN_TEST_CHROMIUM to its path.");
  return found;
}

function find(...preferred: string[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const onPath = [...preferred, ...NAMES].flatMap((name) =>
    folders.map((folder) => path.join(folder, name)),
  );
  return [...onPath, chromium.executablePath()].find(starts);
}

/** Ubuntu's package is a stub that only runs where snap does. */
function starts(file: string): boolean {
  return existsSync(file) && spawnSync(file, ["--version"]).status === 0;
}

function installWithApt(name: string): string | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  spawnSync("apt-get", ["update", "-qq"], { stdio: "inherit" });
  spawnSync("apt-get", ["install", "-y", "-qq", name], { stdio: "inherit", env });
  return find(name);
}

function installWithPlaywright(): string | undefined {
  spawnSync("playwright", ["install", "--no-shell", "chromium"], { stdio: "inherit" });
  return find();
}
