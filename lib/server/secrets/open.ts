import { SealbinError } from "@/lib/protocol/errors";
import { CLAIM_IDLE_SECONDS, MAX_LISTED_VIEWS, MAX_PASSWORD_ATTEMPTS } from "@/lib/protocol/limits";
import type { OpenReply, OpenRequest } from "@/lib/protocol/secrets";
import { db } from "../database";
import { Prisma } from "../database/generated/client";
import { encode, verifierOf } from "../hash";
import type { Caller } from "../http/caller";
import { renewedExpiry } from "./claims";
import { eraseIfDone } from "./erase";
import { peekSecret } from "./peek";
import { admits, isReadableYet } from "./rules";
import { isLive, latestViews } from "./status";

interface Released {
  envelope: Uint8Array;
  viewsLeft: number | null;
  bodySize: number | null;
}

const releasedColumns = Prisma.sql`
  envelope, max_views - views AS "viewsLeft", body_size::float8 AS "bodySize"`;

type Outcome = (Released & { attemptsLeft: null }) | { envelope: null; attemptsLeft: number };

export async function openSecret(
  id: string,
  request: OpenRequest,
  caller: Caller,
): Promise<OpenReply> {
  const outcome = await spendViewOrAttempt(id, request, caller);
  if (outcome?.envelope === null) {
    if (outcome.attemptsLeft === 0) await eraseIfDone(id);
    throw wrongPassword(outcome.attemptsLeft);
  }
  const released = outcome ?? (await resumeView(id, request, caller));
  if (released) {
    const { envelope, viewsLeft, bodySize } = released;
    return { envelope: encode(envelope), viewsLeft, bodySize: bodySize ?? undefined };
  }

  await peekSecret(id, request.linkProof, caller);
  // Still live, so the claim ran out between the two statements above.
  throw new SealbinError("unavailable", "The claim has just ended. Try again.", { retryAfter: 1 });
}

/**
 * The one statement that spends. The row lock puts callers in line, and the proof is compared and
 * the result counted under that same lock, so parallel calls get no extra view and no extra guess.
 * Returns nothing if the secret is not open to this caller, or if the claim already holds a view.
 */
async function spendViewOrAttempt(
  id: string,
  { linkProof, openProof, claim, retry }: OpenRequest,
  caller: Caller,
): Promise<Outcome | undefined> {
  const miss = verifierOf(claim, openProof);
  const [outcome] = await db().$queryRaw<Outcome[]>`
    WITH target AS (
      SELECT id, open_verifier = ${verifierOf(openProof)} AS proven,
             (NOT ${retry} OR last_miss IS DISTINCT FROM ${miss})::int AS cost
      FROM secrets
      WHERE id = ${id} AND link_verifier = ${verifierOf(linkProof)} AND ${isLive}
        AND ${isReadableYet} AND ${admits(caller)}
      FOR NO KEY UPDATE
    ), claimed AS (
      INSERT INTO claims (secret_id, verifier, expires_at)
      SELECT id, ${verifierOf(claim)}, now() + make_interval(secs => ${CLAIM_IDLE_SECONDS})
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
      FROM claimed WHERE id = secret_id
      RETURNING ${releasedColumns}
    ), missed AS (
      UPDATE secrets SET
        misses = misses + cost,
        failed_attempts = failed_attempts + cost,
        last_miss = ${miss},
        updated_at = now(),
        ending = CASE WHEN misses + cost >= ${MAX_PASSWORD_ATTEMPTS} THEN 'locked'::ending END
      FROM target WHERE secrets.id = target.id AND NOT proven
      RETURNING misses
    )
    SELECT *, NULL::int AS "attemptsLeft" FROM spent
    UNION ALL
    SELECT NULL, NULL, NULL, ${MAX_PASSWORD_ATTEMPTS}::int - misses FROM missed`;
  return outcome;
}

/** A live claim holds its view even if the secret has ended since; only revoking takes it away. */
async function resumeView(
  id: string,
  { linkProof, openProof, claim }: OpenRequest,
  caller: Caller,
): Promise<Released | undefined> {
  const [released] = await db().$queryRaw<Released[]>`
    UPDATE claims SET expires_at = ${renewedExpiry}
    FROM secrets
    WHERE secret_id = ${id} AND verifier = ${verifierOf(claim)} AND claims.expires_at > now()
      AND secrets.id = secret_id AND ${admits(caller)}
      AND link_verifier = ${verifierOf(linkProof)} AND open_verifier = ${verifierOf(openProof)}
    RETURNING ${releasedColumns}`;
  return released;
}

function wrongPassword(attemptsLeft: number): SealbinError {
  const consequence =
    attemptsLeft === 0
      ? "That was the last try, so the secret has been destroyed. Ask the sender for a new link."
      : `No view was used. ${attemptsLeft} ${attemptsLeft === 1 ? "try is" : "tries are"} left before the secret is destroyed.`;
  return new SealbinError("wrong_password", `Wrong password. ${consequence}`, { attemptsLeft });
}
