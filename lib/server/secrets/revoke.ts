import { db, type Transaction } from "../database";
import type { Prisma } from "../database/generated/client";
import { erasure } from "./erase";
import { currentEnding, isManagedBy, notFoundError } from "./status";

/**
 * Returns how many secrets matched. One that had already ended keeps its state: its receipt must go
 * on saying that it was read. Rows are locked in order, so that two bulk revokes cannot deadlock.
 */
export async function revokeWhere(tx: Transaction, condition: Prisma.Sql): Promise<number> {
  const revoked = await tx.$queryRaw<{ id: string }[]>`
    UPDATE secrets SET ending = coalesce(${currentEnding}, 'revoked')::ending, updated_at = now(), ${erasure}
    WHERE id = ANY (ARRAY(SELECT id FROM secrets WHERE ${condition} ORDER BY id FOR NO KEY UPDATE))
    RETURNING id`;
  await tx.$executeRaw`DELETE FROM claims WHERE secret_id = ANY (${revoked.map(({ id }) => id)})`;
  return revoked.length;
}

export async function revokeSecret(id: string, manageToken: string): Promise<void> {
  if ((await revokeWhere(db(), isManagedBy(id, manageToken))) === 0) throw notFoundError();
}
