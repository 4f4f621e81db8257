import { SealbinError } from "@/lib/protocol/errors";
import { decodedLength } from "@/lib/protocol/fields";
import type { CreateReply, CreateRequest } from "@/lib/protocol/secrets";
import { db, type Transaction } from "../database";
import { Prisma } from "../database/generated/client";
import { bodyKeyOf, commitUpload, isComplete } from "../files/upload";
import { decode } from "../hash";
import { postLetter } from "../mailboxes/letters";
import { checkSecret } from "../policy/secret";
import { type Sender, spendQuota } from "../policy/sender";
import { draftWebhook } from "../webhooks/manage";
import { expiryOutOfRange, requestedExpiry } from "./expiry";
import { ruleColumns } from "./rules";

export interface Creation {
  reply: CreateReply;
  /** False when this repeats an earlier call. */
  isNew: boolean;
}

interface NewRow extends CreateRequest {
  ownerId: string | undefined;
  bodyKey: string | undefined;
  webhook?: ReturnType<typeof draftWebhook>;
}

/** A secret has an owner if it has a vault entry or comes from an API key, unless it is to leave no trace. */
export async function createSecret(
  request: CreateRequest,
  sender: Sender,
  byApiKey: boolean,
): Promise<Creation> {
  checkSecret(request, Boolean(request.letter));
  // A repeat stores nothing, and must get its first answer even if that used the quota up.
  if (sender.quota < Infinity && !(await db().secret.count({ where: { id: request.id } })))
    await spendQuota(sender, decodedLength(request.envelope));
  const ownerId = (request.vault || byApiKey) && !request.noTrace ? sender.accountId : undefined;
  const { id, maxViews, bodySize } = request;
  const bodyKey = bodySize ? bodyKeyOf(id, decode(request.manageVerifier)) : undefined;
  const row = {
    ...request,
    ownerId,
    bodyKey,
    webhook: request.webhook && draftWebhook(request.webhook),
  };
  const { letter } = request;
  const insert = (tx: Transaction): Promise<Date | undefined> =>
    letter ? postLetter(tx, id, letter, () => insertSecret(tx, row)) : insertSecret(tx, row);
  const expiresAt =
    bodyKey && bodySize
      ? await commitUpload(bodyKey, bodySize, insert)
      : await (letter ? db().$transaction(insert) : insert(db()));
  if (!expiresAt) return { reply: await firstReply(request), isNew: false };
  return {
    reply: { id, expiresAt: expiresAt.toISOString(), maxViews, webhookSecret: row.webhook?.secret },
    isNew: true,
  };
}

/** One statement stores the secret, its vault entry and its webhook. Returns the expiry, if it did. */
async function insertSecret(tx: Transaction, row: NewRow): Promise<Date | undefined> {
  const { ownerId, vault, webhook } = row;
  const notBefore = row.notBefore ? Math.max(Date.parse(row.notBefore) / 1000, 0) : null;
  const entry = Prisma.sql`, entry AS (
    INSERT INTO vault_entries (account_id, secret_id, sealed, created_at)
    SELECT owner_id, id, ${vault && decode(vault.entry)}, created_at FROM secret)`;
  const hook = Prisma.sql`, hook AS (
    INSERT INTO webhooks (id, secret_id, url, secret, events)
    SELECT ${webhook?.id}, id, ${webhook?.url}, ${webhook?.secret}, ${webhook?.events} FROM secret)`;
  const [created] = await tx.$queryRaw<{ expiresAt: Date }[]>`
    WITH secret AS (
      INSERT INTO secrets (id, link_verifier, open_verifier, manage_verifier, envelope, kdf,
                           max_views, owner_id, label, body_key, body_size, allow_ips, allow_countries,
                           allow_asns, not_before, recipient_may_destroy, no_trace, expires_at)
      SELECT ${row.id}, ${decode(row.linkVerifier)}, ${decode(row.openVerifier)},
             ${decode(row.manageVerifier)}, ${decode(row.envelope)}, ${row.kdf},
             ${row.maxViews}::int, ${ownerId}, ${row.label}, ${row.bodyKey}, ${row.bodySize}::bigint,
             ${ruleColumns(row.allow)}, to_timestamp(${notBefore}), ${row.recipientMayDestroy}, ${row.noTrace}, expiry
      FROM ${requestedExpiry(row)}
      WHERE coalesce(to_timestamp(${notBefore}) < expiry, true)
      ON CONFLICT (id) DO NOTHING
      RETURNING id, owner_id, created_at, expires_at
    ) ${ownerId ? entry : Prisma.empty} ${webhook ? hook : Prisma.empty}
    SELECT expires_at AS "expiresAt" FROM secret`;
  return created?.expiresAt;
}

/** Nothing was inserted: either this is a repeat, which outranks any other reason, or it is refused. */
async function firstReply({
  id,
  manageVerifier,
  bodySize,
  notBefore,
}: CreateRequest): Promise<CreateReply> {
  const existing = await db().secret.findUnique({
    where: { id },
    select: {
      manageVerifier: true,
      expiresAt: true,
      firstExpiresAt: true,
      maxViews: true,
      webhook: true,
    },
  });
  if (!existing) {
    const lacksChunks =
      bodySize && !(await isComplete(db(), bodyKeyOf(id, decode(manageVerifier)), bodySize));
    if (!lacksChunks) throw expiryOutOfRange(Boolean(notBefore));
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
  return {
    id,
    expiresAt: expiresAt.toISOString(),
    maxViews: existing.maxViews,
    webhookSecret: existing.webhook?.secret,
  };
}
