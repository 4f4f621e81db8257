import { chunkCount, formatBytes, paddedLength } from "@/lib/protocol/body-size";
import { SealbinError } from "@/lib/protocol/errors";
import { CHUNK_BYTES, TAG_BYTES, UPLOAD_IDLE_SECONDS } from "@/lib/protocol/limits";
import { requireOpen } from "@/lib/protocol/mailbox-state";
import type { UploadRequest } from "@/lib/protocol/secrets";
import { config } from "../config";
import { db, type Transaction } from "../database";
import { type BodyState, Prisma } from "../database/generated/client";
import { sha256, verifierOf } from "../hash";
import { peekMailbox } from "../mailboxes/read";
import { checkSecret } from "../policy/secret";
import { type Sender, spendQuota } from "../policy/sender";
import { requireAllowedExpiry } from "../secrets/expiry";
import { currentStoreName } from "../stores";
import { storageFull } from "../stores/store";
import { eraseBodiesOf } from "./erase";

export const abandonedAt = Prisma.sql`now() + make_interval(secs => ${UPLOAD_IDLE_SECONDS})`;

export function bodyKeyOf(id: string, manageVerifier: Uint8Array): string {
  return sha256(Buffer.concat([manageVerifier, Buffer.from(id)])).toString("hex", 0, 16);
}

/**
 * Refuses now what the secret would be refused for later. Reserves no room: if it did, announcing
 * uploads would be enough to fill the server.
 */
export async function startUpload(
  {
    id,
    manageVerifier,
    options,
    letter,
    bodySize = 0,
  }: UploadRequest & { id: string; manageVerifier: Uint8Array },
  sender: Sender,
): Promise<void> {
  if (options) {
    checkSecret(options, Boolean(letter));
    await requireAllowedExpiry(options);
  }
  if (letter) requireOpen((await peekMailbox(letter.mailboxId, letter.linkProof)).state);
  requireWithin(sender.maxSize, bodySize);
  await spendQuota(sender, bodySize, true);
  await requireRoom(bodySize + chunkCount(bodySize) * TAG_BYTES);
  const { quotaKey } = sender;
  const quota = quotaKey && sender.quota;
  await db().$executeRaw`
    INSERT INTO bodies (key, store, max_size, quota, quota_key, due_at)
    VALUES (${bodyKeyOf(id, manageVerifier)}, ${currentStoreName()}, ${sender.maxSize}::bigint,
            ${quota}::bigint, ${quotaKey}, ${abandonedAt})
    ON CONFLICT DO NOTHING`;
}

/** An early answer. Each chunk has the last word. */
async function requireRoom(bytes: number): Promise<void> {
  const use = await db().storageUse.findFirstOrThrow();
  if (Number(use.bytes) + bytes > config().SEALBIN_MAX_TOTAL_SIZE) throw storageFull();
}

/** The limit is on the files, so their padding gets room too. */
export function requireWithin(maxSize: number, bodySize: number): void {
  if (maxSize === 0) throw new SealbinError("too_large", "This server takes no files from you.");
  if (bodySize > paddedLength(maxSize)) {
    throw new SealbinError(
      "too_large",
      `The files are over this server's limit of ${formatBytes(maxSize)}.`,
    );
  }
}

export async function cancelUpload(id: string, manageToken: string): Promise<void> {
  await eraseBodiesOf(
    await db().$queryRaw`
      UPDATE bodies SET state = 'doomed', due_at = now()
      WHERE key = ${bodyKeyOf(id, verifierOf(manageToken))} AND state = 'uploading'
      RETURNING key AS "bodyKey"`,
  );
}

/**
 * Runs `create` if every chunk of the body is there, and freezes the body if `create` returns
 * something. Returns nothing for a body that is incomplete or no longer open.
 */
export function commitUpload<Created>(
  key: string,
  bodySize: number,
  create: (tx: Transaction) => Promise<Created | undefined>,
): Promise<Created | undefined> {
  return db().$transaction(async (tx) => {
    const [body] = await tx.$queryRaw<
      { state: BodyState }[]
    >`SELECT state::text FROM bodies WHERE key = ${key} FOR UPDATE`;
    if (body?.state !== "uploading" || !(await isComplete(tx, key, bodySize))) return undefined;
    const created = await create(tx);
    if (created)
      await tx.body.update({
        where: { key },
        data: { state: "committed", dueAt: null, quotaKey: null },
      });
    return created;
  });
}

/** True if the chunks are exactly those of a body of this size: none missing, short or extra. */
export async function isComplete(tx: Transaction, key: string, bodySize: number): Promise<boolean> {
  const [{ complete }] = await tx.$queryRaw<[{ complete: boolean | null }]>`
    SELECT count(*) = ${chunkCount(bodySize)}::bigint AND bool_and(
      size - ${TAG_BYTES}::int = least(${CHUNK_BYTES}::int, ${bodySize}::bigint - index * ${CHUNK_BYTES}::bigint)
    ) AS complete
    FROM chunks WHERE body_key = ${key}`;
  return complete === true;
}
