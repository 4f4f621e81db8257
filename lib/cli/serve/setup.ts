import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { basePath } from "@/lib/server/config";
import { parseSettings, type Settings, StartError } from "@/lib/server/config/settings";
import { db } from "@/lib/server/database";
import { migrate } from "@/lib/server/database/migrate";
import { syncInstanceWebhook } from "@/lib/server/webhooks/instance";

/** This code runs from the bundle in dist/. */
export const PACKAGE_ROOT = fileURLToPath(new URL("..", import.meta.url));

export function loadSettings(): Settings {
  if (existsSync(".env")) process.loadEnvFile(".env");
  return parseSettings(process.env);
}

export async function prepareDatabase(): Promise<void> {
  await migrate(path.join(PACKAGE_ROOT, "prisma/migrations"));
  await syncInstanceWebhook();
}

/** For hosts that run Next themselves, where nothing of ours runs at start. */
export async function runMigrations(): Promise<void> {
  loadSettings();
  await prepareDatabase().finally(() => db().$disconnect());
}

/** Next writes the sub-path into its pages when it builds them. */
export function checkBuild(): void {
  const manifest = readFileSync(path.join(PACKAGE_ROOT, ".next/routes-manifest.json"), "utf8");
  const built = (JSON.parse(manifest) as { basePath: string }).basePath;
  if (built !== basePath()) {
    throw new StartError(
      `SEALBIN_URL has the path "${basePath() || "/"}", and this was built for "${built || "/"}". Build it again with SEALBIN_URL set.`,
    );
  }
}
