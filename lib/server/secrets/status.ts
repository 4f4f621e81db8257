import { SealbinError } from "@/lib/protocol/errors";
import { MAX_PASSWORD_ATTEMPTS } from "@/lib/protocol/limits";
import type { Ending } from "@/lib/protocol/secrets";
import { Prisma } from "../database/generated/client";
import { verifierOf } from "../hash";

/** How a secret has ended as of now, whether or not the sweeper has been by. Null if it has not. */
export const currentEnding = Prisma.sql`
  coalesce(secrets.ending::text, CASE WHEN secrets.expires_at <= now() THEN 'expired' END)`;

/** `IS TRUE` keeps the planner off the index of live secrets, which after a lull it takes for empty. */
export const isLive = Prisma.sql`(secrets.ending IS NULL AND secrets.expires_at > now()) IS TRUE`;

export function isManagedBy(id: string, manageToken: string): Prisma.Sql {
  return Prisma.sql`secrets.id = ${id} AND manage_verifier = ${verifierOf(manageToken)}`;
}

export function latestViews(count: number): Prisma.Sql {
  return Prisma.sql`opened_at[cardinality(opened_at) + 1 - ${count}::int:]`;
}

const ENDINGS: Record<Ending, string> = {
  burned: "This secret has already been opened, and its views are used up.",
  expired: "This secret has expired.",
  revoked: "This secret has been revoked.",
  locked: `This secret was destroyed after ${MAX_PASSWORD_ATTEMPTS} wrong passwords.`,
};

export function endedError(ending: Ending): SealbinError {
  return new SealbinError(ending, `${ENDINGS[ending]} Ask the sender for a new link.`);
}

/** One answer for an unknown id and for a wrong proof, so that ids cannot be probed. */
export function notFoundError(): SealbinError {
  return new SealbinError(
    "not_found",
    "No secret matches this link. Check that you have the whole link; it may also have ended long ago.",
  );
}
