import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import pg from "pg";
import { startServer } from "./servers";

export const stack = JSON.parse(process.env.TEST_STACK);

/** Both ways of serving the API, for `describe.each`. */
export const BOTH_SERVERS = [
  ["sealbin serve", stack.replica],
  ["next start", stack.next],
];

/** One more server on the shared database, with settings of its own. */
export const startReplica = (env = {}) =>
  startServer({ folder: stack.folder, env: { ...stack.env, ...env } });

export async function sql(text, values = [], url = stack.env.DATABASE_URL) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

export const secretRow = async (id) => (await sql("SELECT * FROM secrets WHERE id = $1", [id]))[0];

/** Moves a secret's expiry into the past, since the database tells the time. */
export const expire = (id, ago = "1 second") =>
  sql("UPDATE secrets SET expires_at = now() - $2::interval WHERE id = $1", [id, ago]);

export const ageClaims = (id, by) =>
  sql(
    `UPDATE claims SET created_at = created_at - $2::interval, expires_at = expires_at - $2::interval
     WHERE secret_id = $1`,
    [id, by],
  );

/** Every row of every table as text, with bytes in hex. Stored chunks are too large, and traffic shows them. */
export async function dumpDatabase() {
  const tables = await sql(
    "SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND tablename <> 'stored_chunks'",
  );
  const rows = await sql(
    tables.map(({ tablename }) => `SELECT t::text FROM "${tablename}" t`).join(" UNION ALL "),
  );
  return rows.map(({ t }) => t).join("\n");
}

export function readLogs() {
  const files = readdirSync(stack.folder).filter((name) => name.endsWith(".log"));
  return files.map((name) => readFileSync(path.join(stack.folder, name), "utf8")).join("\n");
}
