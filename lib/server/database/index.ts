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

// Hot reloading evaluates this module again; the connections have to outlive that.
const holder: { sealbinPool?: pg.Pool; sealbinDatabase?: PrismaClient } =
  process.env.NODE_ENV === "development" ? (globalThis as object) : {};

export function pool(): pg.Pool {
  if (holder.sealbinPool) return holder.sealbinPool;
  holder.sealbinPool = new pg.Pool({
    connectionString: config().DATABASE_URL,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    query_timeout: QUERY_TIMEOUT_MS,
    keepAlive: true,
    // Prisma's adapter reads and writes every time as UTC, whatever the session's zone.
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- The pool awaits it.
    onConnect: (client) => client.query("SET TIME ZONE 'UTC'"),
  }).on("error", () => log().debug("an idle database connection was lost"));
  // Closes idle connections before Vercel suspends the function.
  if (process.env.VERCEL) attachDatabasePool(holder.sealbinPool);
  return holder.sealbinPool;
}

export function db(): PrismaClient {
  return (holder.sealbinDatabase ??= new PrismaClient({
    adapter: new PrismaPg(pool(), { disposeExternalPool: true }),
    transactionOptions: { maxWait: CONNECT_TIMEOUT_MS, timeout: 60_000 },
  }));
}

/** SQLSTATE classes 08 (connection), 40 (deadlock), 53 (resources) and 57 (shutdown), and the socket's own. */
const OUTAGE_CODE =
  /^(08|40|53|57|E(CONN|PIPE|TIMEDOUT|NOTFOUND|AI_AGAIN|HOSTUNREACH|NETUNREACH)|DatabaseNotReachable|ConnectionClosed|SocketTimeout)/;
/** node-postgres gives these no code. */
const OUTAGE_MESSAGE =
  /Connection terminated|timeout exceeded when trying to connect|not queryable|Query read timeout/;

export function isOutage(error: unknown): boolean {
  return (
    OUTAGE_CODE.test(errorCode(error) ?? "") ||
    (error instanceof Error && OUTAGE_MESSAGE.test(error.message))
  );
}
