import { SealbinError } from "@/lib/protocol/errors";
import { decodedLength } from "@/lib/protocol/fields";
import type { ExpiryRequest, PeekReply, ReplaceRequest } from "@/lib/protocol/secrets";
import { db } from "../database";
import { decode } from "../encoding";
import { verifierOf } from "../hash";
import { refundQuota, senderOf, spendQuota } from "../policy/sender";
import { allowedExpiry, expiryOutOfRange, wantedExpiry } from "./expiry";
import { peekSecret } from "./peek";
import { getReceipt } from "./receipt";
import { isLive, isManagedBy } from "./status";

export async function changeExpiry(
  id: string,
  manageToken: string,
  request: ExpiryRequest,
): Promise<{ expiresAt: string }> {
  await requireGoodStanding(id, manageToken);
  const [changed] = await db().$queryRaw<{ expiresAt: Date }[]>`
    UPDATE secrets
    SET expires_at = expiry, first_expires_at = coalesce(first_expires_at, expires_at), updated_at = now()
    FROM ${allowedExpiry(wantedExpiry(request))}
    WHERE ${isManagedBy(id, manageToken)} AND link_verifier = ${verifierOf(request.linkProof)} AND ${isLive}
      AND coalesce(not_before < expiry, true)
    RETURNING expires_at AS "expiresAt"`;
  if (changed) return { expiresAt: changed.expiresAt.toISOString() };
  await requireLive(id, manageToken, request.linkProof);
  throw expiryOutOfRange(
    Boolean(await db().secret.count({ where: { id, notBefore: { not: null } } })),
  );
}

/** A racing reader gets the old content and this is refused, or gets the new one. */
export async function replaceContent(
  id: string,
  manageToken: string,
  request: ReplaceRequest,
  headers: Headers,
): Promise<void> {
  const sender = senderOf(headers, await requireGoodStanding(id, manageToken));
  const bytes = decodedLength(request.envelope);
  await spendQuota(sender, bytes);
  const replaced = await db().$executeRaw`
    UPDATE secrets
    SET envelope = ${decode(request.envelope)}, open_verifier = ${decode(request.openVerifier)}, misses = 0,
        last_miss = NULL, body_key = NULL, body_size = NULL
    WHERE ${isManagedBy(id, manageToken)} AND link_verifier = ${verifierOf(request.linkProof)} AND ${isLive}
      AND views = 0 AND kdf IS NOT DISTINCT FROM ${request.kdf}`;
  if (replaced > 0) return;
  await refundQuota(sender, bytes);
  const { kdf } = await requireLive(id, manageToken, request.linkProof);
  throw new SealbinError(
    "conflict",
    // A page that is already open has asked for a password, or has not.
    kdf === request.kdf
      ? "This secret has been opened, so its content cannot be replaced. Create a new link."
      : "A password cannot be added or taken away under the same link. Create a new one.",
  );
}

/** Returns the owner, if there is one. A suspended owner can only revoke. */
async function requireGoodStanding(id: string, manageToken: string): Promise<string | undefined> {
  const [owner] = await db().$queryRaw<{ id: string; suspended: boolean }[]>`
    SELECT id, suspended FROM accounts
    WHERE id = (SELECT owner_id FROM secrets WHERE ${isManagedBy(id, manageToken)})`;
  if (owner?.suspended)
    throw new SealbinError("suspended", "The account that made this secret is suspended.");
  return owner?.id;
}

/** Throws `not_found` for either wrong proof, and the ending of a secret that has ended. */
async function requireLive(id: string, manageToken: string, linkProof: string): Promise<PeekReply> {
  await getReceipt(id, manageToken);
  return peekSecret(id, linkProof);
}
