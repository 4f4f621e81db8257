// Counts in fixed windows, for rate limits, quotas and chores.
import { db, queryOften } from ".";
import { batched } from "./batch";
import { Prisma } from "./generated/client";

interface Counter {
  count: number;
  secondsLeft: number;
}

const addSoon = batched((calls: { id: string; amount: number; seconds: number }[]) =>
  queryOften<Counter & { id: string }>(Prisma.sql`
    WITH call AS (
      SELECT *, decode(id, 'hex') AS key
      FROM json_to_recordset(${JSON.stringify(calls)}::json) AS (id text, amount int, seconds int)
    ), counted AS (
      INSERT INTO rate_limits AS current (key, count, resets_at)
      SELECT key, amount, now() + make_interval(secs => seconds) FROM call
      ON CONFLICT (key) DO UPDATE SET
        count = excluded.count + CASE WHEN current.resets_at > now() THEN current.count ELSE 0 END,
        resets_at = CASE WHEN current.resets_at > now() THEN current.resets_at ELSE excluded.resets_at END
      RETURNING *
    )
    SELECT id, count, least(seconds, ceil(extract(epoch FROM resets_at - now())))::int AS "secondsLeft"
    FROM counted JOIN call USING (key)`),
);

/** A counter that starts again when its window of `seconds` has ended. */
export async function addToCounter(
  key: Uint8Array,
  amount: number,
  seconds: number,
): Promise<Counter> {
  return (await addSoon({ id: Buffer.from(key).toString("hex"), amount, seconds })) as Counter;
}

export function sweepCounters(batch: number): Promise<number> {
  return db().$executeRaw`
    DELETE FROM rate_limits
    WHERE key = ANY (ARRAY(
      SELECT key FROM rate_limits WHERE resets_at <= now() LIMIT ${batch} FOR UPDATE SKIP LOCKED))`;
}
