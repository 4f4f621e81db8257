// Builds whatever is older than the sources. With --check it only tells, by its exit status.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { PDF_ASSETS, PRISMA_CLIENT, SERVICE_WORKERS, SINGLE_FILE } from "./generated-files";

const SOURCES = [
  "app",
  "components",
  "lib",
  "messages",
  "prisma",
  "public",
  "scripts",
  "proxy.ts",
  "next.config.mjs",
  "postcss.config.mjs",
  "package-lock.json",
  "package.json",
  "tsconfig.json",
];

interface Step {
  /** Holds the digest of the sources that the step was last built from. */
  stamp: string;
  build(): void | Promise<void>;
}

const STEPS = {
  prisma: { stamp: `${PRISMA_CLIENT}/.sources`, build: () => run("prisma", "generate") },
  bundles: { stamp: "dist/.sources", build: async () => (await import("./bundle")).bundle() },
  types: { stamp: "dist/.types", build: async () => (await import("./bundle")).bundleTypes() },
  pages: { stamp: ".next/.sources", build: () => run("next", "build") },
} satisfies Record<string, Step>;

const { values: flags } = parseArgs({
  options: { check: { type: "boolean" }, skip: { type: "string", multiple: true } },
});
const steps: Step[] = Object.entries(STEPS).flatMap(([name, step]) =>
  flags.skip?.includes(name) ? [] : step,
);

if (existsSync(".env")) process.loadEnvFile(".env");
const digest = digestOfSources();
for (const step of steps) {
  if (existsSync(step.stamp) && readFileSync(step.stamp, "utf8") === digest) continue;
  if (flags.check) process.exit(1);
  rmSync(step.stamp, { force: true });
  await step.build();
  writeFileSync(step.stamp, digest);
}

/** By content, since a checkout or a copy changes every file's time. */
function digestOfSources(): string {
  // The pages are built for one sub-path.
  const hash = createHash("sha256").update(
    URL.parse(process.env.SEALBIN_URL ?? "")?.pathname ?? "/",
  );
  for (const file of SOURCES.filter(existsSync).flatMap(filesIn).sort()) {
    hash.update(`${file}\0`).update(readFileSync(file));
  }
  return hash.digest("hex");
}

function filesIn(source: string): string[] {
  if ([PRISMA_CLIENT, ...Object.values(SERVICE_WORKERS), SINGLE_FILE, PDF_ASSETS].includes(source))
    return [];
  if (!statSync(source).isDirectory()) return [source];
  return readdirSync(source).flatMap((name) => filesIn(path.join(source, name)));
}

function run(command: string, ...args: string[]): void {
  execFileSync(command, args, {
    stdio: "inherit",
    env: { ...process.env, NODE_ENV: "production" },
  });
}
