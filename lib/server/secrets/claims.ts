import { SealbinError } from "@/lib/protocol/errors";
import { CLAIM_IDLE_SECONDS, CLAIM_LIFETIME_SECONDS } from "@/lib/protocol/limits";
import { db, queryOften } from "../database";
import { Prisma } from "../database/generated/client";
import { verifierOf } from "../hash";
import type { Caller } from "../http/caller";
import { eraseIfDone } from "./erase";
import { admits, blockedError } from "./rules";

/** When a claim that is used now runs out. A blocked reader renews it too, to have time to reconnect. */
export const renewedExpiry = Prisma.sql`
  least(now() + make_interval(secs => ${CLAIM_IDLE_SECONDS}),
        claims.created_at + make_interval(secs => ${CLAIM_LIFETIME_SECONDS}))`;

/** Renews a live claim, and returns the key of its secret's body, if it has one. */
export async function renewClaim(
  id: string,
  claim: string,
  caller: Caller,
): Promise<string | null> {
  const [secret] = await queryOften<{ bodyKey: string | null; isAdmitted: boolean }>(Prisma.sql`
    UPDATE claims SET expires_at = ${renewedExpiry}
    FROM secrets
    WHERE secret_id = ${id} AND verifier = ${verifierOf(claim)} AND claims.expires_at > now()
      AND secrets.id = secret_id AND envelope IS NOT NULL
    RETURNING body_key AS "bodyKey", ${admits(caller)} AS "isAdmitted"`);
  if (secret && !secret.isAdmitted) throw blockedError();
  if (secret) return secret.bodyKey;
  // The same for an unknown id, so this tells a stranger nothing.
  throw new SealbinError(
    "claim_ended",
    "This view has ended: the connection was away for over two minutes, or the sender revoked the secret. Open the link again, or ask for a new one.",
  );
}

/** Succeeds for an unknown claim too: a retry must, and a stranger learns nothing. */
export async function finishClaim(id: string, claim: string): Promise<void> {
  const ended = await db().$executeRaw`
    DELETE FROM claims WHERE secret_id = ${id} AND verifier = ${verifierOf(claim)}`;
  if (ended > 0) await eraseIfDone(id);
}
