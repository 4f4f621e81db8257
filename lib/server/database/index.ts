import { PrismaPg } from "@prisma/adapter-pg";
import { attachDatabasePool } from "@vercel/functions";
import pg from "pg";
import { config } from "../config";
import { errorCode, log } from "../log";
import { type Prisma, PrismaClient } from "./generated/client";

/** A transaction, or the database itself where each statement may commit alone. */
export type Transaction = Prisma.TransactionClient;

const CONNECT_TIMEOUT_MS = 4000;
const QUERY_TIMEOUT_MS = 10_000;
/** A new connection has to start a process, sign in and plan every statement again. */
const IDLE_TIMEOUT_MS = 120_000;

// Hot reloading evaluates this module again; the connections have to outlive that.
const holder: { sealbinPool?: pg.Pool; sealbinDatabase?: PrismaClient; sealbinIsDirect?: boolean } =
  process.env.NODE_ENV === "development" ? (globalThis as object) : {};

export function pool(): pg.Pool {
  if (holder.sealbinPool) return holder.sealbinPool;
  holder.sealbinPool = new pg.Pool({
    connectionString: config().DATABASE_URL,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    query_timeout: QUERY_TIMEOUT_MS,
    ...(!process.env.VERCEL && { idleTimeoutMillis: IDLE_TIMEOUT_MS }),
    keepAlive: true,
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- The pool awaits it.
    onConnect: setUp,
  }).on("error", () => log().debug("an idle database connection was lost"));
  // Closes idle connections before Vercel suspends the function.
  if (process.env.VERCEL) attachDatabasePool(holder.sealbinPool);
  return holder.sealbinPool;
}

async function setUp(client: pg.ClientBase): Promise<void> {
  // Prisma's adapter reads and writes every time as UTC, whatever the session's zone.
  const { rows } = await client.query<{ pid: number }>(
    "SELECT pg_backend_pid() AS pid, set_config('TimeZone', 'UTC', false)",
  );
  // A pooler greets its clients with a process id of its own making.
  holder.sealbinIsDirect =
    rows[0]?.pid === Reflect.get(client, "processID") && holder.sealbinIsDirect !== false;
  // Or a statement that was given up on would run on. A pooler would pass the setting to other clients.
  if (holder.sealbinIsDirect) await client.query(`SET statement_timeout = ${QUERY_TIMEOUT_MS}`);
}

const statementNames = new Map<string, string>();

/**
 * For the few statements that every create, open or chunk runs. It passes Prisma's engine by, and has
 * PostgreSQL keep the plan, unless a pooler may hand each statement to another session.
 */
export async function queryOften<Row extends object>({ text, values }: Prisma.Sql): Promise<Row[]> {
  if (!statementNames.has(text)) statementNames.set(text, `sealbin_${statementNames.size}`);
  const name = holder.sealbinIsDirect ? statementNames.get(text) : undefined;
  return (await pool().query<Row>({ name, text, values })).rows;
}

export function db(): PrismaClient {
  return (holder.sealbinDatabase ??= new PrismaClient({
    adapter: new PrismaPg(pool(), { disposeExternalPool: true }),
    transactionOptions: { maxWait: CONNECT_TIMEOUT_MS, timeout: 60_000 },
  }));
}

/** SQLSTATE classes 08 (connection), 40 (deadlock), 53 (resources) and 57 (shutdown), the socket's own, and Prisma's. */
const OUTAGE_CODE =
  /^(08|40|53|57|E(CONN|PIPE|TIMEDOUT|NOTFOUND|AI_AGAIN|HOSTUNREACH|NETUNREACH)|P2028|DatabaseNotReachable|ConnectionClosed|SocketTimeout)/;
/** node-postgres gives these no code. */
const OUTAGE_MESSAGE =
  /Connection terminated|timeout exceeded when trying to connect|not queryable|Query read timeout/;

export function isOutage(error: unknown): boolean {
  return (
    OUTAGE_CODE.test(errorCode(error) ?? "") ||
    (error instanceof Error && OUTAGE_MESSAGE.test(error.message))
  );
}
