import { db } from "../database";

/** Folds the tallies that a trigger leaves into today's row. Counting there directly would make every create wait on one lock. */
export async function rollUpUse(batch: number): Promise<number> {
  const [{ count }] = await db().$queryRaw<[{ count: number }]>`
    WITH counted AS (
      DELETE FROM tallies WHERE id = ANY (ARRAY(SELECT id FROM tallies ORDER BY id LIMIT ${batch} FOR UPDATE SKIP LOCKED))
      RETURNING opened
    ), added AS (
      INSERT INTO daily_use AS today (day, created, opened, stored_bytes)
      SELECT current_date, count(*) FILTER (WHERE NOT opened), count(*) FILTER (WHERE opened), (SELECT bytes FROM storage_use)
      FROM counted
      ON CONFLICT (day) DO UPDATE SET
        created = today.created + excluded.created,
        opened = today.opened + excluded.opened,
        stored_bytes = greatest(today.stored_bytes, excluded.stored_bytes)
      WHERE excluded.created + excluded.opened > 0 OR excluded.stored_bytes > today.stored_bytes
    )
    SELECT count(*)::int FROM counted`;
  return count;
}

export function sweepInvitations(): Promise<number> {
  return db().$executeRaw`DELETE FROM invitations WHERE expires_at <= now()`;
}

export function sweepReports(): Promise<number> {
  return db().$executeRaw`DELETE FROM reports WHERE reported_at < now() - interval '90 days'`;
}
