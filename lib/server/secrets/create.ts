import { SealbinError } from "@/lib/protocol/errors";
import type { CreateReply, CreateRequest } from "@/lib/protocol/secrets";
import { db } from "../database";
import { decode } from "../hash";
import { expiryOutOfRange, requestedExpiry } from "./expiry";

export interface Creation {
  reply: CreateReply;
  /** False when this repeats an earlier call. */
  isNew: boolean;
}

/** One statement stores the secret and its vault entry. The caller has checked `vault.accountId`. */
export async function createSecret(request: CreateRequest): Promise<Creation> {
  const { id, maxViews, vault } = request;
  const [created] = await db().$queryRaw<{ expiresAt: Date }[]>`
    WITH secret AS (
      INSERT INTO secrets (id, link_verifier, open_verifier, manage_verifier, envelope, kdf,
                           max_views, owner_id, expires_at)
      SELECT ${id}, ${decode(request.linkVerifier)}, ${decode(request.openVerifier)},
             ${decode(request.manageVerifier)}, ${decode(request.envelope)}, ${request.kdf},
             ${maxViews}::int, ${vault?.accountId}, expiry
      FROM ${requestedExpiry(request)}
      ON CONFLICT (id) DO NOTHING
      RETURNING id, owner_id, created_at, expires_at
    ), entry AS (
      INSERT INTO vault_entries (account_id, secret_id, sealed, created_at)
      SELECT owner_id, id, ${vault && decode(vault.entry)}, created_at
      FROM secret WHERE owner_id IS NOT NULL
    )
    SELECT expires_at AS "expiresAt" FROM secret`;
  if (!created) return { reply: await firstReply(request), isNew: false };
  return { reply: { id, expiresAt: created.expiresAt.toISOString(), maxViews }, isNew: true };
}

/** Nothing was inserted: the id exists, or the expiry is out of range. A retry outranks the range. */
async function firstReply({ id, manageVerifier }: CreateRequest): Promise<CreateReply> {
  const existing = await db().secret.findUnique({
    where: { id },
    select: { manageVerifier: true, expiresAt: true, firstExpiresAt: true, maxViews: true },
  });
  if (!existing) throw expiryOutOfRange();
  if (!decode(manageVerifier).equals(existing.manageVerifier)) {
    throw new SealbinError(
      "id_taken",
      "Another secret has this id. Start again with a new link key.",
    );
  }
  const expiresAt = existing.firstExpiresAt ?? existing.expiresAt;
  return { id, expiresAt: expiresAt.toISOString(), maxViews: existing.maxViews };
}
