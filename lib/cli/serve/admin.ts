import { readFile } from "node:fs/promises";
import path from "node:path";
import * as actions from "@/lib/server/admin/actions";
import { getOverview } from "@/lib/server/admin/overview";
import { StartError } from "@/lib/server/config/settings";
import { db, isOutage } from "@/lib/server/database";
import { loadSettings } from "./setup";

export type AdminTools = typeof actions & { getOverview: typeof getOverview; siteUrl: string };

/** Works on the database itself, with the server's settings. The embedded one has to be running. */
export async function runAdmin<Result>(
  work: (tools: AdminTools) => Promise<Result>,
): Promise<Result> {
  const settings = loadSettings();
  const kept = (name: string): Promise<string> =>
    readFile(path.join(settings.SEALBIN_DATA_DIR, name), "utf8").catch(() => "");
  process.env.DATABASE_URL = settings.DATABASE_URL ?? (await kept("database-url"));
  process.env.SEALBIN_SECRET = settings.SEALBIN_SECRET ?? (await kept("server-secret"));
  const unreachable = new StartError(
    "The database cannot be reached. Run this where the server is running, with the same settings.",
  );
  if (!process.env.DATABASE_URL) throw unreachable;
  try {
    return await work({
      ...actions,
      getOverview,
      siteUrl: settings.SEALBIN_URL ?? `http://localhost:${settings.PORT}`,
    });
  } catch (error) {
    throw isOutage(error) ? unreachable : error;
  } finally {
    await db().$disconnect();
  }
}
