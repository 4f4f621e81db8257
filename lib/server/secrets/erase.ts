import { db } from "../database";
import { Prisma } from "../database/generated/client";
import { eraseBodiesOf } from "../files/erase";

export interface Erased {
  id: string;
  bodyKey: string | null;
}

/** The key is read from the row as it was, since a no-trace row loses it in the same update. */
export const erased = Prisma.sql`id, (SELECT body_key FROM secrets AS was WHERE was.id = secrets.id) AS "bodyKey"`;

/** Leaves only the receipt. A trigger dooms the secret's body, if it has one, in the same commit. */
export const erasure = Prisma.sql`
  envelope = NULL, open_verifier = NULL, last_miss = NULL,
  allow_ips = NULL, allow_countries = NULL, allow_asns = NULL`;

/**
 * Dead claims are deleted first, in a statement of their own, rather than ignored here. A claim that
 * is being renewed at that moment then either survives the delete or is not renewed.
 */
export const isErasable = Prisma.sql`
  ending IS NOT NULL AND envelope IS NOT NULL
  AND NOT EXISTS (SELECT FROM claims WHERE secret_id = secrets.id)`;

/** Erases the ciphertext if no view and no live claim is left. */
export async function eraseIfDone(id: string): Promise<void> {
  await db().$executeRaw`
    WITH dead AS (DELETE FROM claims WHERE secret_id = ${id} AND expires_at <= now())
    UPDATE secrets SET ending = 'expired'
    WHERE id = ${id} AND ending IS NULL AND expires_at <= now()`;
  await eraseBodiesOf(
    await db().$queryRaw<Erased[]>`
      UPDATE secrets SET ${erasure} WHERE id = ${id} AND ${isErasable} RETURNING ${erased}`,
  );
}
