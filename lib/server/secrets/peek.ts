import { MAX_PASSWORD_ATTEMPTS } from "@/lib/protocol/limits";
import type { Ending, PeekReply } from "@/lib/protocol/secrets";
import { db } from "../database";
import { verifierOf } from "../hash";
import type { Caller } from "../http/caller";
import { admits, blockedError, isReadableYet, notYetError } from "./rules";
import { currentEnding, endedError, notFoundError } from "./status";

interface Row extends Pick<PeekReply, "kdf" | "viewsLeft" | "attemptsLeft"> {
  ending: Ending | null;
  expiresAt: Date;
  bodySize: number | null;
  mayDestroy: boolean;
  isAdmitted: boolean;
  waitUntil: Date | null;
}

/** Throws the reason why this caller cannot open the secret, if there is one. No caller is the sender. */
export async function peekSecret(
  id: string,
  linkProof: string,
  caller?: Caller,
): Promise<PeekReply> {
  const [row] = await db().$queryRaw<Row[]>`
    SELECT ${currentEnding} AS ending, expires_at AS "expiresAt", kdf, body_size::float8 AS "bodySize",
           max_views - views AS "viewsLeft", ${MAX_PASSWORD_ATTEMPTS}::int - misses AS "attemptsLeft",
           recipient_may_destroy AS "mayDestroy", ${admits(caller ?? {})} AS "isAdmitted",
           CASE WHEN NOT ${isReadableYet} THEN not_before END AS "waitUntil"
    FROM secrets
    WHERE id = ${id} AND link_verifier = ${verifierOf(linkProof)}`;
  if (!row) throw notFoundError();
  if (caller && !row.isAdmitted) throw blockedError();
  if (row.ending) throw endedError(row.ending);
  if (caller && row.waitUntil) throw notYetError(row.waitUntil);
  const { kdf, viewsLeft, attemptsLeft } = row;
  return {
    expiresAt: row.expiresAt.toISOString(),
    kdf,
    viewsLeft,
    attemptsLeft,
    bodySize: row.bodySize ?? undefined,
    mayDestroy: row.mayDestroy || undefined,
  };
}
