// A body's row outlives its chunks, so whatever step a crash interrupts is found and done again.
import { setTimeout as sleep } from "node:timers/promises";
import { db } from "../database";
import { Prisma } from "../database/generated/client";
import { log, summarize } from "../log";
import { availableStoreNames, storeNamed } from "../stores";

/** How long a caller waits for its files to be deleted, before that goes on without it. */
const PATIENCE_MS = 5000;

/** For secrets that have just been erased. A failure here is left to the sweeper. */
export async function eraseBodiesOf(secrets: { bodyKey: string | null }[]): Promise<void> {
  const keys = secrets.flatMap(({ bodyKey }) => bodyKey ?? []);
  if (keys.length === 0) return;
  const erasing = (async () => {
    while (await eraseNext(Prisma.sql`key = ANY (${keys})`));
  })().catch((error: unknown) => log().error({ error: summarize(error) }, "erasing files failed"));
  await Promise.race([erasing, sleep(PATIENCE_MS, undefined, { ref: false })]);
}

/** Erases doomed bodies and abandoned uploads. Returns how many. */
export async function eraseDueBodies(batch: number, signal: AbortSignal): Promise<number> {
  let count = 0;
  while (count < batch && !signal.aborted && (await eraseNext(Prisma.sql`true`))) count++;
  return count;
}

async function eraseNext(condition: Prisma.Sql): Promise<boolean> {
  // Putting it off by five minutes keeps other servers away, and brings it back after a crash.
  const [body] = await db().$queryRaw<{ key: string; store: string; state: string }[]>`
    UPDATE bodies
    SET due_at = now() + interval '5 minutes', state = CASE state WHEN 'erased' THEN state ELSE 'doomed' END
    WHERE key = (
      SELECT key FROM bodies
      WHERE due_at <= now()::timestamptz(3) AND store = ANY (${availableStoreNames()}) AND ${condition}
      LIMIT 1 FOR UPDATE SKIP LOCKED)
    RETURNING key, store, state::text`;
  if (!body) return false;

  await storeNamed(body.store).deleteAll(body.key);
  if (body.state === "erased") await db().body.deleteMany({ where: { key: body.key } });
  else await releaseChunks(body.key);
  return true;
}

async function releaseChunks(key: string): Promise<void> {
  await db().$transaction([
    db()
      .$executeRaw`UPDATE bodies SET state = 'erased', due_at = now() + interval '1 hour' WHERE key = ${key}`,
    db().$executeRaw`
      WITH released AS (DELETE FROM chunks WHERE body_key = ${key} RETURNING size)
      UPDATE storage_use SET bytes = bytes - (SELECT coalesce(sum(size), 0) FROM released)`,
  ]);
}
