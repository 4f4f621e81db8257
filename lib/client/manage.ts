import type { Content } from "@/lib/crypto/envelope";
import { deriveMaster } from "@/lib/crypto/keys";
import type { ReceiptLink, SecretLink } from "@/lib/crypto/link";
import type { Receipt } from "@/lib/protocol/secrets";
import { type Lifetime, sealContent } from "./create";
import { managed } from "./managed";
import { linkProofOf } from "./open";
import { call, type Connection } from "./transport";

/** All that a sender holds. */
export type OwnSecret = ReceiptLink & SecretLink;

export function getReceipt(connection: Connection, link: ReceiptLink): Promise<Receipt> {
  return call(connection, managed("GET", link));
}

/** Erases the ciphertext now. The receipt stays. */
export function revokeSecret(connection: Connection, link: ReceiptLink): Promise<void> {
  return call(connection, managed("DELETE", link));
}

export async function changeExpiry(
  connection: Connection,
  secret: OwnSecret,
  { expiresIn, expiresAt }: Lifetime,
): Promise<void> {
  const body = { linkProof: await linkProofOf(secret), expiresIn, expiresAt };
  await call(connection, { ...managed("PUT", secret, "/expiry"), body });
}

/** For a secret that nobody has opened. It needs a password, any password, if and only if it had one. */
export async function replaceContent(
  connection: Connection,
  secret: OwnSecret,
  content: Content,
  password?: string,
): Promise<void> {
  const body = {
    linkProof: await linkProofOf(secret),
    ...(await sealContent(
      secret.id,
      await deriveMaster(secret.linkKey, password),
      content,
      Boolean(password),
    )),
  };
  await call(connection, { ...managed("PUT", secret, "/content"), body });
}
