import { MAX_LISTED_VIEWS } from "@/lib/protocol/limits";
import type { Ending, Receipt } from "@/lib/protocol/secrets";
import { db } from "../database";
import { Prisma } from "../database/generated/client";
import { currentEnding, isManagedBy, latestViews, notFoundError } from "./status";

export interface ReceiptRow {
  ending: Ending | null;
  createdAt: Date;
  expiresAt: Date;
  maxViews: number | null;
  views: number;
  openedAt: Date[];
  failedAttempts: number;
  label: string | null;
  revokedBy: Receipt["revokedBy"] | null;
}

export function receiptColumns(listedViews: number): Prisma.Sql {
  return Prisma.sql`
    ${currentEnding} AS ending, secrets.created_at AS "createdAt", expires_at AS "expiresAt",
    max_views AS "maxViews", views, ${latestViews(listedViews)} AS "openedAt",
    failed_attempts AS "failedAttempts", label, revoked_by AS "revokedBy"`;
}

export function toReceipt(row: ReceiptRow): Receipt {
  const { ending, maxViews, views } = row;
  return {
    state: ending ?? (views > 0 ? "opened" : "waiting"),
    createdAt: row.createdAt.toISOString(),
    expiresAt: row.expiresAt.toISOString(),
    viewsLeft: ending ? 0 : maxViews && maxViews - views,
    views,
    openedAt: row.openedAt.map((time) => time.toISOString()),
    failedAttempts: row.failedAttempts,
    revokedBy: row.revokedBy ?? undefined,
    label: row.label ?? undefined,
  };
}

export async function getReceipt(id: string, manageToken: string): Promise<Receipt> {
  const [row] = await db().$queryRaw<(ReceiptRow & { hasWebhook: boolean })[]>`
    SELECT ${receiptColumns(MAX_LISTED_VIEWS)},
           EXISTS (SELECT FROM webhooks WHERE secret_id = secrets.id) AS "hasWebhook"
    FROM secrets WHERE ${isManagedBy(id, manageToken)} AND NOT no_trace`;
  if (!row) throw notFoundError();
  return { ...toReceipt(row), hasWebhook: row.hasWebhook || undefined };
}
