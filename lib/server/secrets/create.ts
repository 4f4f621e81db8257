import { SealbinError } from "@/lib/protocol/errors";
import { decodedLength } from "@/lib/protocol/fields";
import type { CreateReply, CreateRequest } from "@/lib/protocol/secrets";
import { db, type Transaction } from "../database";
import { bodyKeyOf, commitUpload, isComplete } from "../files/upload";
import { decode } from "../encoding";
import { postLetter } from "../mailboxes/letters";
import { checkSecret } from "../policy/secret";
import { refundQuota, type Sender, spendQuota } from "../policy/sender";
import { draftWebhook } from "../webhooks/manage";
import { expiryOutOfRange } from "./expiry";
import { insertSecret } from "./insert";

export interface Creation {
  reply: CreateReply;
  /** False when this repeats an earlier call. */
  isNew: boolean;
}

/** A secret has an owner if it has a vault entry or comes from an API key, unless it is to leave no trace. */
export async function createSecret(
  request: CreateRequest,
  sender: Sender,
  byApiKey: boolean,
): Promise<Creation> {
  checkSecret(request, Boolean(request.letter));
  // A repeat stores nothing, and must get its first answer even if that used the quota up.
  const isRepeat = sender.quotaKey && (await db().secret.count({ where: { id: request.id } }));
  const payer = isRepeat ? { ...sender, quotaKey: undefined } : sender;
  const bytes = decodedLength(request.envelope);
  await spendQuota(payer, bytes);
  const hasOwner = (request.vault || byApiKey) && !request.noTrace;
  try {
    return await store(request, hasOwner ? sender.accountId : undefined);
  } catch (error) {
    if (error instanceof SealbinError) await refundQuota(payer, bytes);
    throw error;
  }
}

async function store(request: CreateRequest, ownerId: string | undefined): Promise<Creation> {
  const { id, maxViews, bodySize } = request;
  const bodyKey = bodySize ? bodyKeyOf(id, decode(request.manageVerifier)) : undefined;
  const row = {
    id,
    request,
    ownerId,
    bodyKey,
    webhook: request.webhook && draftWebhook(request.webhook),
  };
  const { letter } = request;
  const insert = (tx: Transaction): Promise<Date | undefined> =>
    letter ? postLetter(tx, id, letter, () => insertSecret(row, tx)) : insertSecret(row, tx);
  const expiresAt =
    bodyKey && bodySize
      ? await commitUpload(bodyKey, bodySize, insert)
      : await (letter ? db().$transaction(insert) : insertSecret(row));
  if (!expiresAt) return { reply: await firstReply(request), isNew: false };
  return {
    reply: { id, expiresAt: expiresAt.toISOString(), maxViews, webhookSecret: row.webhook?.secret },
    isNew: true,
  };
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
