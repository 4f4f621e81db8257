// Where no process stays alive to run timers, traffic and a cron job do the background work.
import { waitUntil } from "@vercel/functions";
import { keyedHash } from "./hash";
import { addToCounter } from "./database/counters";
import { log, summarize } from "./log";
import { flushTraces } from "./observe/tracing";
import { sweep } from "./sweeper";
import { startDeliveries } from "./webhooks/outbox";

const SWEEP_EVERY_SECONDS = 30;
const DELIVERIES_AT_ONCE = 32;

/** Sweeps and delivers until there is nothing left, or for this long. */
export async function doChores(limitMs: number): Promise<Record<string, number>> {
  const deadline = AbortSignal.timeout(limitMs);
  const swept = await sweep(deadline);
  while (!deadline.aborted && (await deliverSome()) > 0);
  return swept;
}

/** Returns at once. Of all the requests in half a minute, on all servers, only the first sweeps. */
export function doChoresAfterResponse(): void {
  async function work(): Promise<void> {
    const { count } = await addToCounter(keyedHash("chores", "sweep"), 1, SWEEP_EVERY_SECONDS);
    await (count === 1 ? doChores(10_000) : deliverSome());
  }
  waitUntil(
    work()
      .catch((error: unknown) => log().error({ error: summarize(error) }, "chores failed"))
      .then(flushTraces),
  );
}

async function deliverSome(): Promise<number> {
  const started = await startDeliveries(DELIVERIES_AT_ONCE);
  await Promise.all(started.map(({ done }) => done));
  return started.length;
}
