import { SealbinError } from "@/lib/protocol/errors";
import { RECEIPT_SECONDS } from "@/lib/protocol/limits";
import { requireOpen } from "@/lib/protocol/mailbox-state";
import type { NewMailbox } from "@/lib/protocol/mailboxes";
import { db } from "../database";
import { Prisma } from "../database/generated/client";
import { eraseBodiesOf } from "../files/erase";
import { decode } from "../encoding";
import { allowedExpiry, expiryOutOfRange, wantedExpiry } from "../secrets/expiry";
import { revokeWhere } from "../secrets/revoke";
import { peekMailbox } from "./read";
import { byLink, byOwner, mailboxState, noSuchMailbox } from "./state";

/** Repeating it succeeds and changes nothing. */
export async function createMailbox(
  box: NewMailbox,
  ownerId: string | undefined,
): Promise<{ expiresAt: string }> {
  const manageVerifier = decode(box.manageVerifier);
  await db().$executeRaw`
    INSERT INTO mailboxes (id, kind, link_verifier, manage_verifier, note, max_letters, owner_id, entry, expires_at)
    SELECT ${box.id}, ${box.kind}, ${decode(box.linkVerifier)}, ${manageVerifier}, ${box.note && decode(box.note)},
           ${box.maxLetters}::int, ${ownerId}, ${box.vault && decode(box.vault.entry)}, expiry
    FROM ${allowedExpiry(wantedExpiry(box))}
    ON CONFLICT DO NOTHING`;
  const stored = await db().mailbox.findUnique({ where: { id: box.id } });
  if (!stored) throw expiryOutOfRange(false);
  if (!manageVerifier.equals(stored.manageVerifier)) {
    throw new SealbinError("id_taken", "Another mailbox has this id. Start again with a new key.");
  }
  return { expiresAt: stored.expiresAt.toISOString() };
}

/** The first lock stays for good. Sending that same one again succeeds. */
export async function lockMailbox(id: string, linkProof: string, lock: string): Promise<void> {
  await db().$executeRaw`
    UPDATE mailboxes SET lock = ${decode(lock)}
    WHERE ${byLink(id, linkProof)} AND kind = 'handover' AND lock IS NULL AND ${mailboxState} = 'open'`;
  const box = await peekMailbox(id, linkProof);
  if (box.lock === lock) return;
  requireOpen(box.state);
  throw new SealbinError(
    "conflict",
    "Someone else has already accepted this link. Tell the sender, so that they reject it.",
  );
}

export async function closeMailbox(id: string, manageToken: string): Promise<void> {
  const [box] = await db().$queryRaw<{ kind: string }[]>`
    UPDATE mailboxes SET closed = true, note = NULL WHERE ${byOwner(id, manageToken)} RETURNING kind`;
  if (!box) throw noSuchMailbox();
  if (box.kind !== "handover") return;
  await eraseBodiesOf(
    await revokeWhere(
      db(),
      Prisma.sql`id IN (SELECT secret_id FROM letters WHERE mailbox_id = ${id})`,
    ),
  );
}

/** A mailbox outlasts its letters, since it holds the owner's way to them. */
export function sweepMailboxes(batch: number): Promise<number> {
  return db().$executeRaw`
    DELETE FROM mailboxes WHERE id = ANY (ARRAY(
      SELECT id FROM mailboxes
      WHERE expires_at < now() - make_interval(secs => ${RECEIPT_SECONDS})
        AND NOT EXISTS (SELECT FROM letters WHERE mailbox_id = mailboxes.id)
      LIMIT ${batch} FOR UPDATE SKIP LOCKED))`;
}
