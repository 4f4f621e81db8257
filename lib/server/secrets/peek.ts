import { MAX_PASSWORD_ATTEMPTS } from "@/lib/protocol/limits";
import type { Ending, PeekReply } from "@/lib/protocol/secrets";
import { db } from "../database";
import { verifierOf } from "../hash";
import { currentEnding, endedError, notFoundError } from "./status";

interface Row extends Omit<PeekReply, "expiresAt" | "bodySize"> {
  bodySize: number | null;
  expiresAt: Date;
  ending: Ending | null;
}

/** Throws the reason why the secret cannot be opened, if there is one. */
export async function peekSecret(id: string, linkProof: string): Promise<PeekReply> {
  const [row] = await db().$queryRaw<Row[]>`
    SELECT ${currentEnding} AS ending, expires_at AS "expiresAt", kdf, body_size::float8 AS "bodySize",
           max_views - views AS "viewsLeft", ${MAX_PASSWORD_ATTEMPTS}::int - misses AS "attemptsLeft"
    FROM secrets
    WHERE id = ${id} AND link_verifier = ${verifierOf(linkProof)}`;
  if (!row) throw notFoundError();
  const { ending, expiresAt, bodySize, ...reply } = row;
  if (ending) throw endedError(ending);
  return { expiresAt: expiresAt.toISOString(), ...reply, bodySize: bodySize ?? undefined };
}
