// Applies prisma/migrations and records them as `prisma migrate deploy` would, without needing
// Prisma's native engine where the server runs.
import { createHash, randomUUID } from "node:crypto";
import { readdir, readFile } from "node:fs/promises";
import path from "node:path";
import pg from "pg";
import { StartError } from "../config/settings";
import { log } from "../log";

const OLDEST_POSTGRES = 15;
/** The advisory lock that Prisma's own migrations take. */
const MIGRATION_LOCK = 72707369;

export async function migrate(databaseUrl: string, migrationsFolder: string): Promise<void> {
  const client = await connect(databaseUrl);
  try {
    await checkServer(client);
    // One transaction: replicas that start together take turns, and a failure changes nothing.
    await client.query(`BEGIN; SELECT pg_advisory_xact_lock(${MIGRATION_LOCK})`);
    await applyPending(client, migrationsFolder);
    await client.query("COMMIT");
  } catch (error) {
    if (!(error instanceof pg.DatabaseError)) throw error;
    throw new StartError(`The database at DATABASE_URL could not be migrated: ${error.message}`);
  } finally {
    await client.end();
  }
}

async function connect(connectionString: string): Promise<pg.Client> {
  try {
    const client = new pg.Client({ connectionString, connectionTimeoutMillis: 10_000 });
    await client.connect();
    return client;
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    throw new StartError(`Could not connect to DATABASE_URL: ${message || code}`);
  }
}

async function checkServer(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{ major: number; durable: boolean }>(`
    SELECT current_setting('server_version_num')::int / 10000 AS major,
           'off' NOT IN (current_setting('fsync'), current_setting('synchronous_commit')) AS durable`);
  const { major = 0, durable } = rows[0] ?? {};
  if (major < OLDEST_POSTGRES) {
    throw new StartError(
      `DATABASE_URL is PostgreSQL ${major}; ${OLDEST_POSTGRES} is the oldest supported.`,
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

  for (const name of names.filter((name) => !applied.has(name)).sort()) {
    const sql = await readFile(path.join(folder, name, "migration.sql"), "utf8");
    await client.query(sql);
    await client.query(
      `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, now(), 1)`,
      [randomUUID(), createHash("sha256").update(sql).digest("hex"), name],
    );
    log().info({ migration: name }, "migration applied");
  }
}
