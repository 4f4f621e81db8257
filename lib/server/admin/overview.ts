import type { Overview } from "@/lib/protocol/admin";
import { config } from "../config";
import { db } from "../database";
import { isLive } from "../secrets/status";

const CHARTED_DAYS = 30;
const LISTED = 100;

export async function getTotals(): Promise<Overview["totals"]> {
  // Not `isLive`, since this count does want the index of live secrets.
  const [totals] = await db().$queryRaw<[Omit<Overview["totals"], "maxStoredBytes">]>`
    SELECT (SELECT count(*) FROM secrets WHERE ending IS NULL AND expires_at > now())::int AS "liveSecrets",
           (SELECT count(*) FROM accounts)::int AS accounts,
           (SELECT bytes FROM storage_use)::float8 AS "storedBytes"`;
  return { ...totals, maxStoredBytes: config().SEALBIN_MAX_TOTAL_SIZE };
}

export async function getOverview(): Promise<Overview> {
  const [totals, days, reports, invitations, suspended, audit] = await Promise.all([
    getTotals(),
    db().$queryRaw<Overview["days"]>`
      SELECT (current_date - ago)::text AS day, coalesce(created, 0) AS created, coalesce(opened, 0) AS opened,
             coalesce(stored_bytes, 0)::float8 AS "storedBytes"
      FROM generate_series(0, ${CHARTED_DAYS - 1}::int) AS ago LEFT JOIN daily_use ON day = current_date - ago
      ORDER BY ago DESC`,
    db().$queryRaw<(Omit<Overview["reports"][number], "reportedAt"> & { reportedAt: Date })[]>`
      SELECT secret_id AS "secretId", reason, reported_at AS "reportedAt", username AS owner, ${isLive} AS "isLive"
      FROM reports LEFT JOIN secrets ON secrets.id = secret_id LEFT JOIN accounts ON accounts.id = owner_id
      ORDER BY reported_at DESC LIMIT ${LISTED}`,
    db().invitation.findMany({ orderBy: { expiresAt: "desc" }, take: LISTED }),
    db().account.findMany({ where: { suspended: true }, select: { username: true }, take: LISTED }),
    db().auditEntry.findMany({ orderBy: { id: "desc" }, take: LISTED }),
  ]);
  return {
    totals,
    days,
    reports: reports.map((report) => ({ ...report, reportedAt: report.reportedAt.toISOString() })),
    invitations: invitations.map(({ id, note, expiresAt }) => ({
      id,
      note,
      expiresAt: expiresAt.toISOString(),
    })),
    suspended: suspended.map(({ username }) => username),
    audit: audit.map(({ at, actor, action, target }) => ({
      at: at.toISOString(),
      actor,
      action,
      target,
    })),
  };
}
