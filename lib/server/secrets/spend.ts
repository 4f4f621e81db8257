import { CLAIM_IDLE_SECONDS, MAX_LISTED_VIEWS, MAX_PASSWORD_ATTEMPTS } from "@/lib/protocol/limits";
import type { OpenRequest } from "@/lib/protocol/secrets";
import { queryOften } from "../database";
import { batched } from "../database/batch";
import { Prisma } from "../database/generated/client";
import { hexLiteral } from "../encoding";
import { verifierOf } from "../hash";
import type { Caller } from "../http/caller";
import { admitsColumns, callerColumns, isReadableYet } from "./rules";
import { isLive, latestViews } from "./status";

export interface Released {
  envelope: Uint8Array;
  viewsLeft: number | null;
  bodySize: number | null;
}

export const releasedColumns = Prisma.sql`
  envelope, max_views - views AS "viewsLeft", body_size::float8 AS "bodySize"`;

type Outcome = { id: string } & (
  (Released & { attemptsLeft: null }) | { envelope: null; attemptsLeft: number }
);

const isAdmitted = admitsColumns({
  address: Prisma.sql`address`,
  country: Prisma.sql`country`,
  asn: Prisma.sql`asn`,
});

/**
 * The one statement that spends. The row lock puts callers in line, and the proof is compared and
 * the result counted under that same lock, so parallel calls get no extra view and no extra guess.
 * Only a lone call waits for that lock, so that one busy secret holds up no other.
 */
const spendSoon = batched((calls: { id: string }[]) =>
  queryOften<Outcome>(Prisma.sql`
    WITH target AS (
      SELECT call.id, claim, miss, proven, cost
      FROM json_to_recordset(${JSON.stringify(calls)}::json) AS call (
        id text, link bytea, open bytea, claim bytea, miss bytea, retry bool,
        address inet, country text, asn bigint),
      LATERAL (
        SELECT open_verifier = open AS proven, (NOT retry OR last_miss IS DISTINCT FROM miss)::int AS cost
        FROM secrets
        WHERE secrets.id = call.id AND link_verifier = link AND ${isLive}
          AND ${isReadableYet} AND ${isAdmitted}
        FOR NO KEY UPDATE ${calls.length > 1 ? Prisma.sql`SKIP LOCKED` : Prisma.empty}
      ) AS locked
    ), claimed AS (
      INSERT INTO claims (secret_id, verifier, expires_at)
      SELECT id, claim, now() + make_interval(secs => ${CLAIM_IDLE_SECONDS})
      FROM target WHERE proven
      ON CONFLICT (secret_id, verifier) DO UPDATE
        SET created_at = now(), expires_at = excluded.expires_at
        WHERE claims.expires_at <= now()
      RETURNING secret_id
    ), spent AS (
      UPDATE secrets SET
        views = views + 1,
        opened_at = ${latestViews(MAX_LISTED_VIEWS - 1)} || clock_timestamp(),
        updated_at = now(),
        misses = 0,
        last_miss = NULL,
        ending = CASE WHEN views + 1 = max_views THEN 'burned'::ending END
      WHERE id = ANY (ARRAY(SELECT secret_id FROM claimed))
      RETURNING id, ${releasedColumns}
    ), missed AS (
      UPDATE secrets SET
        misses = misses + cost,
        failed_attempts = failed_attempts + cost,
        last_miss = miss,
        updated_at = now(),
        ending = CASE WHEN misses + cost >= ${MAX_PASSWORD_ATTEMPTS} THEN 'locked'::ending END
      FROM target WHERE secrets.id = target.id AND secrets.id = ANY (ARRAY(SELECT id FROM target WHERE NOT proven))
      RETURNING secrets.id, misses
    )
    SELECT *, NULL::int AS "attemptsLeft" FROM spent
    UNION ALL
    SELECT id, NULL, NULL, NULL, ${MAX_PASSWORD_ATTEMPTS}::int - misses FROM missed`),
);

/** Returns nothing if the secret is not open to this caller, or if the claim already holds a view. */
export function spendViewOrAttempt(
  id: string,
  { linkProof, openProof, claim, retry }: OpenRequest,
  caller: Caller,
): Promise<Outcome | undefined> {
  const call = {
    id,
    link: hexLiteral(verifierOf(linkProof)),
    open: hexLiteral(verifierOf(openProof)),
    claim: hexLiteral(verifierOf(claim)),
    miss: hexLiteral(verifierOf(claim, openProof)),
    retry,
    ...callerColumns(caller),
  };
  return spendSoon(call);
}
