// Applies prisma/migrations and records them as `prisma migrate deploy` would, without needing
// Prisma's native engine where the server runs.
import { randomUUID } from "node:crypto";
import { readdir, readFile } from "node:fs/promises";
import path from "node:path";
import pg from "pg";
import { config } from "../config";
import { StartError } from "../config/settings";
import { sha256 } from "../hash";
import { log } from "../log";

const OLDEST_POSTGRES = 15;
/** The advisory lock that Prisma's own migrations take. */
const MIGRATION_LOCK = 72707369;

type Setting = "DIRECT_URL" | "DATABASE_URL";

export async function migrate(migrationsFolder: string): Promise<void> {
  const setting = config().DIRECT_URL ? "DIRECT_URL" : "DATABASE_URL";
  const client = await connect(setting);
  try {
    await checkServer(client, setting);
    // One transaction: replicas that start together take turns, and a failure changes nothing.
    await client.query(`BEGIN; SELECT pg_advisory_xact_lock(${MIGRATION_LOCK})`);
    await applyPending(client, migrationsFolder);
    await client.query("COMMIT");
  } catch (error) {
    if (!(error instanceof pg.DatabaseError)) throw error;
    throw new StartError(`The database at ${setting} could not be migrated: ${error.message}`);
  } finally {
    await client.end();
  }
}

async function connect(setting: Setting): Promise<pg.Client> {
  const connectionString = config()[setting];
  try {
    const client = new pg.Client({ connectionString, connectionTimeoutMillis: 10_000 });
    await client.connect();
    return client;
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    throw new StartError(`Could not connect to ${setting}: ${message || code}`);
  }
}

async function checkServer(client: pg.Client, setting: Setting): Promise<void> {
  const { rows } = await client.query<{ major: number; durable: boolean }>(`
    SELECT current_setting('server_version_num')::int / 10000 AS major,
           'off' NOT IN (current_setting('fsync'), current_setting('synchronous_commit')) AS durable`);
  const { major = 0, durable } = rows[0] ?? {};
  if (major < OLDEST_POSTGRES) {
    throw new StartError(
      `${setting} is PostgreSQL ${major}; ${OLDEST_POSTGRES} is the oldest supported.`,
    );
  }
  if (!durable) {
    log().warn(
      "PostgreSQL has fsync or synchronous_commit off: a crash can lose or revive secrets",
    );
  }
}

async function applyPending(client: pg.Client, folder: string): Promise<void> {
  await client.query(`
    CREATE TABLE IF NOT EXISTS _prisma_migrations (
      id varchar(36) PRIMARY KEY,
      checksum varchar(64) NOT NULL,
      finished_at timestamptz,
      migration_name varchar(255) NOT NULL,
      logs text,
      rolled_back_at timestamptz,
      started_at timestamptz NOT NULL DEFAULT now(),
      applied_steps_count integer NOT NULL DEFAULT 0
    )`);
  const { rows } = await client.query<{ name: string }>(
    "SELECT migration_name AS name FROM _prisma_migrations WHERE finished_at IS NOT NULL",
  );
  const applied = new Set(rows.map(({ name }) => name));
  const entries = await readdir(folder, { withFileTypes: true });
  const names = entries.filter((entry) => entry.isDirectory()).map(({ name }) => name);
  const unknown = [...applied].filter((name) => !names.includes(name));
  if (unknown.length > 0) log().warn({ unknown }, "a later version has migrated this database");

  for (const name of names.filter((name) => !applied.has(name)).sort()) {
    const sql = await readFile(path.join(folder, name, "migration.sql"), "utf8");
    await client.query(sql);
    await client.query(
      `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, now(), 1)`,
      [randomUUID(), sha256(sql).toString("hex"), name],
    );
    log().info({ migration: name }, "migration applied");
  }
}
