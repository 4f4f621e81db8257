import { SealbinError } from "@/lib/protocol/errors";
import type { CreateReply, CreateRequest } from "@/lib/protocol/secrets";
import { db, type Transaction } from "../database";
import { bodyKeyOf, commitUpload, isComplete } from "../files/upload";
import { decode } from "../hash";
import { expiryOutOfRange, requestedExpiry } from "./expiry";

export interface Creation {
  reply: CreateReply;
  /** False when this repeats an earlier call. */
  isNew: boolean;
}

/** The caller has checked `vault.accountId`. */
export async function createSecret(request: CreateRequest): Promise<Creation> {
  const { id, maxViews, bodySize } = request;
  const bodyKey = bodySize ? bodyKeyOf(id, decode(request.manageVerifier)) : undefined;
  const expiresAt =
    bodyKey && bodySize
      ? await commitUpload(bodyKey, bodySize, (tx) => insertSecret(tx, request, bodyKey))
      : await insertSecret(db(), request);
  if (!expiresAt) return { reply: await firstReply(request), isNew: false };
  return { reply: { id, expiresAt: expiresAt.toISOString(), maxViews }, isNew: true };
}

/** One statement stores the secret and its vault entry. Returns its expiry, if it was inserted. */
async function insertSecret(
  tx: Transaction,
  request: CreateRequest,
  bodyKey?: string,
): Promise<Date | undefined> {
  const { id, maxViews, vault } = request;
  const [created] = await tx.$queryRaw<{ expiresAt: Date }[]>`
    WITH secret AS (
      INSERT INTO secrets (id, link_verifier, open_verifier, manage_verifier, envelope, kdf,
                           max_views, owner_id, body_key, body_size, expires_at)
      SELECT ${id}, ${decode(request.linkVerifier)}, ${decode(request.openVerifier)},
             ${decode(request.manageVerifier)}, ${decode(request.envelope)}, ${request.kdf},
             ${maxViews}::int, ${vault?.accountId}, ${bodyKey}, ${request.bodySize}::bigint, expiry
      FROM ${requestedExpiry(request)}
      ON CONFLICT (id) DO NOTHING
      RETURNING id, owner_id, created_at, expires_at
    ), entry AS (
      INSERT INTO vault_entries (account_id, secret_id, sealed, created_at)
      SELECT owner_id, id, ${vault && decode(vault.entry)}, created_at
      FROM secret WHERE owner_id IS NOT NULL
    )
    SELECT expires_at AS "expiresAt" FROM secret`;
  return created?.expiresAt;
}

/** Nothing was inserted: either this is a repeat, which outranks any other reason, or it is refused. */
async function firstReply({ id, manageVerifier, bodySize }: CreateRequest): Promise<CreateReply> {
  const existing = await db().secret.findUnique({
    where: { id },
    select: { manageVerifier: true, expiresAt: true, firstExpiresAt: true, maxViews: true },
  });
  if (!existing) {
    const lacksChunks =
      bodySize && !(await isComplete(db(), bodyKeyOf(id, decode(manageVerifier)), bodySize));
    if (!lacksChunks) throw expiryOutOfRange();
    throw new SealbinError(
      "upload_incomplete",
      'The stored chunks do not make a body of this "bodySize". Send those that are missing first.',
    );
  }
  if (!decode(manageVerifier).equals(existing.manageVerifier)) {
    throw new SealbinError(
      "id_taken",
      "Another secret has this id. Start again with a new link key.",
    );
  }
  const expiresAt = existing.firstExpiresAt ?? existing.expiresAt;
  return { id, expiresAt: expiresAt.toISOString(), maxViews: existing.maxViews };
}
