// A trigger fills the outbox in the transaction that changes a secret. This empties it.
import { setTimeout as sleep } from "node:timers/promises";
import { HOUR, MINUTE, RECEIPT_SECONDS } from "@/lib/protocol/limits";
import { db } from "../database";
import { log, summarize } from "../log";
import { type Message, send } from "./send";

/** After each failed attempt: a little over a day in all. */
const BACKOFF_SECONDS = [5, 30, 5 * MINUTE, 30 * MINUTE, 2 * HOUR, 5 * HOUR, 10 * HOUR, 10 * HOUR];
const AT_ONCE = 128;
const FOR_ONE_HOST = 4;
const INTERVAL_MS = 500;

type Due = Message & { attempts: number; host: string };

export interface StartedDelivery {
  host: string;
  done: Promise<void>;
}

/** Starts up to `limit` deliveries that are due, leaving out the `busyHosts`. */
export async function startDeliveries(
  limit: number,
  busyHosts: string[] = [],
  stopping?: AbortSignal,
): Promise<StartedDelivery[]> {
  // Putting one off keeps other servers away from it, and brings it back if this one dies.
  const due = await db().$queryRaw<Due[]>`
    WITH picked AS MATERIALIZED (
      SELECT deliveries.id, url, secret, split_part(url, '/', 3) AS host
      FROM deliveries JOIN webhooks ON webhooks.id = webhook_id
      WHERE next_attempt_at <= now()::timestamptz(3) AND split_part(url, '/', 3) <> ALL (${busyHosts})
      ORDER BY next_attempt_at LIMIT ${limit} FOR UPDATE OF deliveries SKIP LOCKED)
    UPDATE deliveries SET attempts = attempts + 1, next_attempt_at = now() + interval '30 seconds'
    FROM picked WHERE deliveries.id = picked.id
    RETURNING deliveries.id, url, secret, host, payload, attempts`;
  return due.map((delivery) => ({
    host: delivery.host,
    done: deliver(delivery, stopping).catch(logFailure),
  }));
}

/** One host gets only a few of the places, so a slow receiver mostly holds up its own events. */
export async function deliverUntil(stopping: AbortSignal): Promise<void> {
  const underWay = new Set<StartedDelivery>();
  while (!stopping.aborted) {
    const hosts = [...underWay].map(({ host }) => host);
    const busyHosts = hosts.filter(
      (host) => hosts.filter((other) => other === host).length >= FOR_ONE_HOST,
    );
    const room = Math.min(FOR_ONE_HOST, AT_ONCE - underWay.size);
    const started = (await startDeliveries(room, busyHosts, stopping).catch(logFailure)) ?? [];
    for (const delivery of started) {
      underWay.add(delivery);
      void delivery.done.finally(() => underWay.delete(delivery));
    }
    if (started.length === 0)
      await Promise.race([sleep(INTERVAL_MS), ...[...underWay].map(({ done }) => done)]);
  }
  await Promise.all([...underWay].map(({ done }) => done));
}

export function sweepDeliveries(batch: number): Promise<number> {
  return db().$executeRaw`
    DELETE FROM deliveries WHERE id = ANY (ARRAY(
      SELECT id FROM deliveries WHERE created_at < now() - make_interval(secs => ${RECEIPT_SECONDS})
      LIMIT ${batch} FOR UPDATE SKIP LOCKED))`;
}

async function deliver(delivery: Due, stopping?: AbortSignal): Promise<void> {
  const { delivered, outcome } = await send(delivery, stopping);
  const backoff = delivered ? null : (BACKOFF_SECONDS[delivery.attempts - 1] ?? null);
  await db().$executeRaw`
    UPDATE deliveries
    SET delivered = ${delivered}, outcome = ${outcome}, next_attempt_at = now() + make_interval(secs => ${backoff})
    WHERE id = ${delivery.id}`;
}

function logFailure(error: unknown): undefined {
  log().error({ error: summarize(error) }, "delivering webhooks failed");
}
