// Three server processes on one throwaway PostgreSQL, shared by every test file.
import { readFileSync } from "node:fs";
import path from "node:path";
import pg from "pg";
import { startPooler } from "./pooler";
import { NEXT_START, startServer, tempFolder } from "./servers";

export default async function startStack() {
  const folder = tempFolder();
  const servers = [];
  globalThis.testStack = { folder, servers };

  servers.push(await startServer({ folder, env: { SEALBIN_LOG_LEVEL: "debug" } }));
  const read = (name) => readFileSync(path.join(folder, "data", name), "utf8").trim();
  const env = { DATABASE_URL: read("database-url"), SEALBIN_SECRET: read("server-secret") };

  // An operator's own database is often not on UTC.
  const client = new pg.Client(env.DATABASE_URL);
  await client.connect();
  await client.query("ALTER DATABASE postgres SET timezone = 'Asia/Kathmandu'");
  await client.end();

  if (process.env.SEALBIN_TEST_POOLER) {
    servers.push(await startPooler(folder, env.DATABASE_URL));
    env.DATABASE_URL = servers.at(-1).databaseUrl;
  }

  servers.push(
    ...(await Promise.all([
      startServer({ folder, env }),
      startServer({ folder, env, command: NEXT_START }),
    ])),
  );
  const [primary, replica, next] = [0, -2, -1].map((index) => servers.at(index).url);
  process.env.TEST_STACK = JSON.stringify({ folder, env, primary, replica, next });
}
