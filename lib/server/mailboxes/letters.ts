import { SealbinError } from "@/lib/protocol/errors";
import { requireOpen } from "@/lib/protocol/mailbox-state";
import type { Mailbox } from "@/lib/protocol/mailboxes";
import type { CreateRequest } from "@/lib/protocol/secrets";
import type { Transaction } from "../database";
import { decode } from "../encoding";
import { verifierOf } from "../hash";
import { INSTANCE_WEBHOOK } from "../webhooks/instance";
import { byLink, mailboxState, noSuchMailbox } from "./state";

interface Row extends Pick<Mailbox, "kind" | "state"> {
  ownerId: string | null;
  mayDeliver: boolean;
}

/**
 * Runs `create` and posts its secret, if the mailbox takes one more. The row lock puts repliers in line.
 * Returns nothing for a secret that exists already, even if that was the one to fill the mailbox.
 */
export async function postLetter<Created>(
  tx: Transaction,
  secretId: string,
  { mailboxId, linkProof, manageToken = "", sealedKey }: NonNullable<CreateRequest["letter"]>,
  create: () => Promise<Created | undefined>,
): Promise<Created | undefined> {
  const [box] = await tx.$queryRaw<Row[]>`
    SELECT kind, ${mailboxState} AS state, owner_id AS "ownerId",
           kind = 'request' OR (lock IS NOT NULL AND manage_verifier = ${verifierOf(manageToken)}) AS "mayDeliver"
    FROM mailboxes WHERE ${byLink(mailboxId, linkProof)} FOR NO KEY UPDATE`;
  if (!box) throw noSuchMailbox();
  if (await tx.secret.count({ where: { id: secretId } })) return undefined;
  requireOpen(box.state);
  if (!box.mayDeliver)
    throw new SealbinError(
      "forbidden",
      "Only its sender delivers a handover, and only once it has been accepted.",
    );

  const created = await create();
  if (!created) return undefined;
  await tx.letter.create({ data: { secretId, mailboxId, sealedKey: decode(sealedKey) } });
  await tx.mailbox.update({ where: { id: mailboxId }, data: { letterCount: { increment: 1 } } });
  if (box.kind === "request") {
    await tx.$executeRaw`
      SELECT queue_delivery(id, 'request.replied', json_build_object('id', ${mailboxId}::text, 'secretId', ${secretId}::text))
      FROM webhooks WHERE (account_id = ${box.ownerId} OR id = ${INSTANCE_WEBHOOK}) AND 'request.replied' = ANY (events)`;
  }
  return created;
}
