import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import { writeFile } from "node:fs/promises";
import { type AddressInfo, createServer } from "node:net";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { log, summarize } from "@/lib/server/log";
import { keptSecret } from "../data-folder";
import { ensureCluster, USER } from "./cluster";
import { HOST, startPostmaster } from "./postmaster";
import { programsFor } from "./programs";

export interface EmbeddedPostgres {
  url: string;
  stop: () => Promise<void>;
}

/** A real PostgreSQL in the data folder, on a free loopback port. It is restarted if it dies. */
export async function startPostgres(dataFolder: string): Promise<EmbeddedPostgres> {
  const password = await keptSecret(dataFolder, "postgres-password");
  const folder = path.join(dataFolder, "postgres");
  const run = await programsFor(folder);
  await ensureCluster(run, folder, password);

  const port = await freePort();
  const start = (): Promise<ChildProcess> => startPostmaster(run, folder, port);
  const stopping = new AbortController();
  const supervising = supervise(await start(), start, stopping.signal);

  const url = `postgresql://${USER}:${password}@${HOST}:${port}/postgres`;
  // For pg_dump and psql.
  await writeFile(path.join(dataFolder, "database-url"), `${url}\n`, { mode: 0o600 });
  return {
    url,
    stop: () => {
      stopping.abort();
      return supervising;
    },
  };
}

async function supervise(
  first: ChildProcess,
  start: () => Promise<ChildProcess>,
  stopping: AbortSignal,
): Promise<void> {
  let postmaster: ChildProcess | undefined = first;
  // SIGINT is PostgreSQL's fast, clean shutdown.
  stopping.addEventListener("abort", () => postmaster?.kill("SIGINT"));
  for (;;) {
    if (postmaster) await once(postmaster, "exit");
    if (stopping.aborted) return;
    log().error("the embedded database stopped; starting it again");
    await sleep(1000);
    postmaster = await start().catch((error) => {
      log().error({ error: summarize(error) }, "the embedded database did not start");
      return undefined;
    });
    if (stopping.aborted) postmaster?.kill("SIGINT");
  }
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, HOST);
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}
