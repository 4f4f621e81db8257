import { once } from "node:events";
import path from "node:path";
import { setFlagsFromString } from "node:v8";
import { type Settings, StartError } from "@/lib/server/config/settings";
import { db } from "@/lib/server/database";
import { flushTraces } from "@/lib/server/observe/tracing";
import { sweepUntil } from "@/lib/server/sweeper";
import { deliverUntil } from "@/lib/server/webhooks/outbox";
import { keptSecret } from "./data-folder";
import { listen } from "./http-server";
import { startPostgres } from "./postgres";
import { checkBuild, loadSettings, PACKAGE_ROOT, prepareDatabase } from "./setup";
import { stopSignal } from "./stop-signal";

export { runAdmin } from "./admin";
export { runMigrations } from "./setup";

type Cleanup = () => Promise<unknown>;

/** Runs the whole product until it is told to stop, then ends the process. */
export async function serve({ dev }: { dev: boolean }): Promise<never> {
  // On a large machine V8 lets garbage reach three times the live heap before it collects any.
  setFlagsFromString("--heap-growing-percent=50");
  const stopped = stopSignal();
  const cleanups: Cleanup[] = [];
  try {
    await start(dev, stopped, (cleanup) => cleanups.unshift(cleanup));
    if (!stopped.aborted) await once(stopped, "abort");
  } catch (error) {
    console.error("Sealbin cannot start.");
    console.error(error instanceof StartError ? error.message : error);
    process.exitCode = 1;
  }
  for (const cleanup of cleanups) await cleanup();
  // Next keeps handles of its own open.
  process.exit();
}

async function start(
  dev: boolean,
  stopped: AbortSignal,
  onStop: (cleanup: Cleanup) => void,
): Promise<void> {
  const settings = loadSettings();
  const dataFolder = path.resolve(settings.SEALBIN_DATA_DIR);

  let databaseUrl = settings.DATABASE_URL;
  if (!databaseUrl) {
    const postgres = await startPostgres(dataFolder);
    onStop(postgres.stop);
    databaseUrl = postgres.url;
  }
  // Next loads its own copy of the server code, which sees only the environment.
  Object.assign(process.env, {
    NODE_ENV: dev ? "development" : "production",
    NEXT_TELEMETRY_DISABLED: "1",
    DATABASE_URL: databaseUrl,
    SEALBIN_STORE: settings.SEALBIN_STORE ?? (settings.DATABASE_URL ? "postgres" : "disk"),
    SEALBIN_SECRET: settings.SEALBIN_SECRET ?? (await keptSecret(dataFolder, "server-secret")),
  });
  if (!dev) checkBuild();
  await prepareDatabase();
  onStop(flushTraces);
  onStop(() => db().$disconnect());

  onStop(await listen({ root: PACKAGE_ROOT, host: settings.HOST, port: settings.PORT, dev }));
  const working = Promise.all([sweepUntil(stopped), deliverUntil(stopped)]);
  onStop(() => working);
  console.log(announcement(settings));
}

function announcement({ HOST, PORT, SEALBIN_URL }: Settings): string {
  // Passkeys work on "localhost", and on no IP address.
  const isLocal = ["127.0.0.1", "::1", "0.0.0.0", "::"].includes(HOST);
  const local = `http://${isLocal ? "localhost" : HOST.includes(":") ? `[${HOST}]` : HOST}:${PORT}`;
  return `Sealbin is ready at ${SEALBIN_URL ? `${SEALBIN_URL} (listening on ${local})` : local}`;
}
