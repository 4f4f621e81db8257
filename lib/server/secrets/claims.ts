import { CLAIM_IDLE_SECONDS, CLAIM_LIFETIME_SECONDS } from "@/lib/protocol/limits";
import { db } from "../database";
import { Prisma } from "../database/generated/client";
import { verifierOf } from "../hash";
import { eraseIfDone } from "./erase";

/** When a claim that is used now runs out. */
export const renewedExpiry = Prisma.sql`
  least(now() + make_interval(secs => ${CLAIM_IDLE_SECONDS}),
        claims.created_at + make_interval(secs => ${CLAIM_LIFETIME_SECONDS}))`;

/** Succeeds for an unknown claim too: a retry must, and a stranger learns nothing. */
export async function finishClaim(id: string, claim: string): Promise<void> {
  const ended = await db().$executeRaw`
    DELETE FROM claims WHERE secret_id = ${id} AND verifier = ${verifierOf(claim)}`;
  if (ended > 0) await eraseIfDone(id);
}
