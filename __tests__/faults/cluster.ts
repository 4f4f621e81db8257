// Two servers on a PostgreSQL of their own, and the means to kill each.
import { execFile } from "node:child_process";
import { mkdirSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import pg from "pg";
import { api, random } from "../support/api";
import { launch, SERVE, startServer, tempFolder, until } from "../support/servers";

const PATIENCE_MS = 60_000;

/** Runs `work` on a new cluster, and leaves no process or file behind however it ends. */
export async function withCluster({ command = SERVE, signal }, work) {
  const folder = tempFolder();
  const cleanups = [() => rmSync(folder, { recursive: true })];
  const onStop = (cleanup) => cleanups.unshift(cleanup);
  try {
    const database = await startDatabase(folder, onStop);
    const env = { DATABASE_URL: database.url, SEALBIN_SECRET: random(), CRON_SECRET: random() };
    const start = async () => {
      const server = await startServer({ folder, command, env });
      onStop(() => server.stop("SIGKILL"));
      return server;
    };
    const starts = await Promise.allSettled([start(), start()]);
    const servers = starts.map(({ value, reason }) => {
      if (reason) throw reason;
      return value;
    });

    return await work({
      signal,
      database,
      api(index) {
        const { child, url, output } = servers[index];
        if (!child.killed && (child.exitCode ?? child.signalCode) !== null)
          throw new Error(`A server ended by itself:\n${output().slice(-4000)}`);
        return api(url);
      },
      killServer: (index) => servers[index].stop("SIGKILL"),
      // On a new port, since another test may have taken the old one meanwhile.
      restartServer: async (index) => void (servers[index] = await start()),
      sweep: () =>
        api(servers[0].url).send("GET", "/../cron/sweep", undefined, {
          Authorization: `Bearer ${env.CRON_SECRET}`,
        }),
    });
  } finally {
    for (const cleanup of cleanups) await cleanup();
  }
}

async function startDatabase(folder, onStop) {
  const data = path.join(folder, "data");
  mkdirSync(data);
  const host = await launch({
    folder,
    command: [process.execPath, "--import=tsx", "__tests__/faults/postgres.ts"],
    env: { SEALBIN_LOG_LEVEL: "debug" },
  });
  onStop(host.stop);
  const timesLogged = (text) => host.output().split(text).length - 1;
  await until(() => {
    if (host.child.exitCode !== null) throw new Error(`PostgreSQL ended:\n${host.output()}`);
    return timesLogged("PostgreSQL is up");
  }, PATIENCE_MS);

  const read = (name) => readFileSync(path.join(data, name), "utf8");
  const url = read("database-url").trim();
  let kills = 0;
  return {
    url,
    async sql(text) {
      const client = new pg.Client(url);
      await client.connect();
      return (await client.query(text).finally(() => client.end())).rows;
    },
    async kill() {
      await killWithChildren(parseInt(read("postgres/cluster/postmaster.pid")));
      kills++;
    },
    recovered: () => until(() => timesLogged("ready to accept connections") > kills, PATIENCE_MS),
    recoveries: () => timesLogged("automatic recovery in progress"),
  };
}

/** Each backend has a process group of its own. A frozen postmaster can neither add nor reap one. */
async function killWithChildren(postmaster) {
  process.kill(postmaster, "SIGSTOP");
  try {
    const { stdout } = await promisify(execFile)("pgrep", ["-P", String(postmaster)]);
    for (const child of stdout.match(/\d+/g)) process.kill(Number(child), "SIGKILL");
  } finally {
    process.kill(postmaster, "SIGKILL");
  }
}
