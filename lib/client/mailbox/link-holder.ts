// What someone with the link of a request or a handover does.
import { type Bytes, fromBase64urlOrEmpty, toBase64url } from "@/lib/crypto/bytes";
import type { SecretLink } from "@/lib/crypto/link";
import { type Note, openNote, sealLetter } from "@/lib/crypto/mailbox";
import { DAY } from "@/lib/protocol/limits";
import { requireOpen } from "@/lib/protocol/mailbox-state";
import type { Mailbox } from "@/lib/protocol/mailboxes";
import { getInstanceConfig } from "../connect";
import { type CreatedSecret, createSecret, type NewSecret } from "../create";
import { linkProofOf } from "../open";
import { call, type Connection } from "../transport";

export type LetterContent = Pick<
  NewSecret,
  "text" | "subject" | "files" | "onProgress" | "accountId"
>;

const LETTER_SECONDS = 7 * DAY;

export async function peekMailbox(connection: Connection, box: SecretLink): Promise<Mailbox> {
  return call(connection, {
    method: "POST",
    path: `/v1/mailboxes/${box.id}/peek`,
    body: { linkProof: await linkProofOf(box) },
  });
}

/** Throws unless the request takes replies, and its note is the one that the link pins. */
export async function readRequest(
  connection: Connection,
  box: SecretLink,
): Promise<Note & { expiresAt: string }> {
  const mailbox = await peekMailbox(connection, box);
  requireOpen(mailbox.state);
  return {
    ...(await openNote(box, fromBase64urlOrEmpty(mailbox.note))),
    expiresAt: mailbox.expiresAt,
  };
}

export async function lockMailbox(
  connection: Connection,
  box: SecretLink,
  lock: Bytes,
): Promise<void> {
  const body = { linkProof: await linkProofOf(box), lock: toBase64url(lock) };
  await call(connection, { method: "PUT", path: `/v1/mailboxes/${box.id}/lock`, body });
}

/** Makes an ordinary one-view secret, and seals its link key to `publicKey`. A handover's takes the token. */
export async function postLetter(
  connection: Connection,
  { box, publicKey, manageToken }: { box: SecretLink; publicKey: Bytes; manageToken?: Bytes },
  content: LetterContent,
): Promise<CreatedSecret> {
  const { limits } = await getInstanceConfig(connection);
  const address = { mailboxId: box.id, linkProof: await linkProofOf(box) };
  return createSecret(connection, {
    ...content,
    expiresIn: Math.min(LETTER_SECONDS, limits.maxExpirySeconds),
    letter: { address, manageToken, seal: (secret) => sealLetter(box, publicKey, secret) },
  });
}
