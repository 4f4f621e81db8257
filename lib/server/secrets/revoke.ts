import type { Receipt } from "@/lib/protocol/secrets";
import { db, type Transaction } from "../database";
import { Prisma } from "../database/generated/client";
import { eraseBodiesOf } from "../files/erase";
import { type Erased, erased, erasure } from "./erase";
import { currentEnding, isLive, isManagedBy, notFoundError } from "./status";

/** An account's own secrets, and the letters in its mailboxes. */
export function belongsTo(accountId: string): Prisma.Sql {
  return Prisma.sql`id IN (
    SELECT id FROM secrets WHERE owner_id = ${accountId}
    UNION SELECT secret_id FROM letters JOIN mailboxes ON mailboxes.id = mailbox_id WHERE owner_id = ${accountId})`;
}

/**
 * Returns the secrets that matched. One that had already ended keeps its state: its receipt must go
 * on saying that it was read. Rows are locked in order, so that two bulk revokes cannot deadlock.
 */
export async function revokeWhere(
  tx: Transaction,
  condition: Prisma.Sql,
  by?: Receipt["revokedBy"],
): Promise<Erased[]> {
  const revoked = await tx.$queryRaw<Erased[]>`
    UPDATE secrets SET ending = coalesce(${currentEnding}, 'revoked')::ending, updated_at = now(),
      revoked_by = CASE WHEN ${isLive} THEN ${by} ELSE revoked_by END, ${erasure}
    WHERE id = ANY (ARRAY(SELECT id FROM secrets WHERE ${condition} ORDER BY id FOR NO KEY UPDATE))
    RETURNING ${erased}`;
  await tx.$executeRaw`DELETE FROM claims WHERE secret_id = ANY (${revoked.map(({ id }) => id)})`;
  return revoked;
}

export async function revokeSecret(id: string, manageToken: string): Promise<void> {
  const revoked = await revokeWhere(db(), isManagedBy(id, manageToken));
  if (revoked.length === 0) throw notFoundError();
  await eraseBodiesOf(revoked);
}
