// A trigger fills the outbox in the transaction that changes a secret. This empties it.
import { setTimeout as sleep } from "node:timers/promises";
import { HOUR, MINUTE, RECEIPT_SECONDS } from "@/lib/protocol/limits";
import { db } from "../database";
import { log, summarize } from "../log";
import { type Message, send } from "./send";

/** After each failed attempt: a little over a day in all. */
const BACKOFF_SECONDS = [5, 30, 5 * MINUTE, 30 * MINUTE, 2 * HOUR, 5 * HOUR, 10 * HOUR, 10 * HOUR];
const AT_ONCE = 32;
const INTERVAL_MS = 500;

type Due = Message & { attempts: number };

/** Starts up to `limit` deliveries that are due, and returns them under way. */
export async function startDeliveries(
  limit: number,
  stopping?: AbortSignal,
): Promise<Promise<void>[]> {
  // Putting one off keeps other servers away from it, and brings it back if this one dies.
  const due = await db().$queryRaw<Due[]>`
    UPDATE deliveries SET attempts = attempts + 1, next_attempt_at = now() + interval '30 seconds'
    FROM webhooks
    WHERE webhooks.id = webhook_id AND deliveries.id = ANY (ARRAY(
      SELECT id FROM deliveries WHERE next_attempt_at <= now()::timestamptz(3)
      ORDER BY next_attempt_at LIMIT ${limit} FOR UPDATE SKIP LOCKED))
    RETURNING deliveries.id, url, secret, payload, attempts`;
  return due.map((delivery) => deliver(delivery, stopping).catch(logFailure));
}

/** A slow receiver takes up one place, and holds up no other delivery. */
export async function deliverUntil(stopping: AbortSignal): Promise<void> {
  const underWay = new Set<Promise<void>>();
  while (!stopping.aborted) {
    const started =
      (await startDeliveries(AT_ONCE - underWay.size, stopping).catch(logFailure)) ?? [];
    for (const delivery of started) {
      underWay.add(delivery);
      void delivery.finally(() => underWay.delete(delivery));
    }
    if (underWay.size === AT_ONCE) await Promise.race(underWay);
    else await sleep(INTERVAL_MS);
  }
  await Promise.all(underWay);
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
