import { defineConfig } from "@playwright/test";
import { WINDOW_FEATURES } from "./scripts/chromium";

// Set by the time the workers read this file.
const stack = JSON.parse(process.env.TEST_STACK ?? "{}");

const UNWANTED_FEATURES = [
  WINDOW_FEATURES,
  // A context lives for one test, so a process kept ready for it is never used.
  "SpareRendererForSitePerProcess",
  // Two cores have none to spare for parsing scripts on the side.
  "ScriptStreaming",
  // The flag replaces Playwright's own, so this repeats what matters of that.
  "AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,PaintHolding,MediaRouter",
  "HttpsUpgrades,HttpsFirstBalancedModeAutoEnable,AvoidCorsURLLoaderRestartOnRedirect",
  "LensOverlay,AimEnabled,OptimizationHints,NetworkTimeServiceQuerying",
].join();

export default defineConfig({
  testDir: "__tests__/browser",
  globalSetup: "./__tests__/support/start-stack.ts",
  globalTeardown: "./__tests__/support/stop-stack.ts",
  forbidOnly: Boolean(process.env.CI),
  fullyParallel: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 30_000 },
  reporter: "list",
  projects: [
    { name: "next start", use: { baseURL: stack.next }, grep: /@core/ },
    { name: "sealbin serve", use: { baseURL: stack.primary } },
  ],
  use: {
    actionTimeout: 30_000,
    permissions: ["clipboard-read", "clipboard-write"],
    locale: "en-GB",
    timezoneId: "Europe/Berlin",
    // A turning spinner is drawn in software, sixty times a second.
    contextOptions: { reducedMotion: "reduce" },
    launchOptions: {
      executablePath: process.env.SEALBIN_TEST_CHROMIUM,
      args: [
        "--disable-quic",
        "--disable-gpu",
        // Fewer processes and threads. Each context still has a renderer of its own.
        "--in-process-gpu",
        "--renderer-process-limit=1",
        // Argon2id is compiled anew for each hash, so it may as well be compiled well at once.
        "--js-flags=--single-threaded-gc --no-liftoff",
        `--disable-features=${UNWANTED_FEATURES}`,
        // A name that is not "localhost" gives an insecure context while staying on loopback.
        "--host-resolver-rules=MAP insecure.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1",
      ],
    },
  },
});
