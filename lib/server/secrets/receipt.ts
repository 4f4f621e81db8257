import type { Ending, Receipt } from "@/lib/protocol/secrets";
import { db } from "../database";
import { verifierOf } from "../hash";
import { erasure } from "./erase";
import { currentEnding, notFoundError } from "./status";

interface Row {
  ending: Ending | null;
  createdAt: Date;
  expiresAt: Date;
  maxViews: number | null;
  views: number;
  openedAt: Date[];
  failedAttempts: number;
}

export async function getReceipt(id: string, manageToken: string): Promise<Receipt> {
  const [row] = await db().$queryRaw<Row[]>`
    SELECT ${currentEnding} AS ending, created_at AS "createdAt", expires_at AS "expiresAt",
           max_views AS "maxViews", views, opened_at AS "openedAt", failed_attempts AS "failedAttempts"
    FROM secrets
    WHERE id = ${id} AND manage_verifier = ${verifierOf(manageToken)}`;
  if (!row) throw notFoundError();
  const { ending, maxViews, views } = row;
  return {
    state: ending ?? (views > 0 ? "opened" : "waiting"),
    createdAt: row.createdAt.toISOString(),
    expiresAt: row.expiresAt.toISOString(),
    viewsLeft: ending ? 0 : maxViews && maxViews - views,
    views,
    openedAt: row.openedAt.map((time) => time.toISOString()),
    failedAttempts: row.failedAttempts,
  };
}

/** A secret that had already ended keeps its state: the receipt must go on saying it was read. */
export async function revokeSecret(id: string, manageToken: string): Promise<void> {
  const revoked = await db().$executeRaw`
    UPDATE secrets SET ending = coalesce(${currentEnding}, 'revoked')::ending, ${erasure}
    WHERE id = ${id} AND manage_verifier = ${verifierOf(manageToken)}`;
  if (revoked === 0) throw notFoundError();
  await db().claim.deleteMany({ where: { secretId: id } });
}
