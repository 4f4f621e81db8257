import { type Bytes, randomBytes, toBase64url } from "@/lib/crypto/bytes";
import { type Content, encodeContent, sealEnvelope } from "@/lib/crypto/envelope";
import {
  deriveId,
  deriveLinkProof,
  deriveMaster,
  deriveOpenProof,
  verifierFor,
} from "@/lib/crypto/keys";
import type { SecretLink } from "@/lib/crypto/link";
import type { Entry } from "@/lib/crypto/vault/entry";
import { KDF_PROFILE, KEY_BYTES } from "@/lib/protocol/limits";
import type { CreateReply, CreateRequest } from "@/lib/protocol/secrets";
import { call, type Connection } from "./transport";

export interface NewSecret extends Content, Lifetime {
  password?: string;
  /** Null is unlimited. One view unless given. */
  maxViews?: number | null;
  /** Saves the link to this vault, in the same transaction. */
  vault?: VaultWriter;
}

/** One day unless either is given. */
export interface Lifetime {
  /** Seconds from now, by the server's clock. */
  expiresIn?: number;
  expiresAt?: Date;
}

export interface VaultWriter {
  accountId: string;
  seal(entry: Entry): Promise<Bytes>;
}

export interface CreatedSecret extends CreateReply {
  linkKey: Bytes;
  manageToken: Bytes;
}

/** Encrypts on this device and stores the ciphertext. Resolves once the server has it on disk. */
export async function createSecret(
  connection: Connection,
  { text, subject, password, maxViews, expiresIn, expiresAt, vault }: NewSecret,
): Promise<CreatedSecret> {
  const linkKey = randomBytes(KEY_BYTES);
  const manageToken = randomBytes(KEY_BYTES);
  const id = await deriveId(linkKey);

  const reply = await call<CreateReply>(connection, {
    method: "POST",
    path: "/v1/secrets",
    body: {
      id,
      linkVerifier: await verifierFor(await deriveLinkProof(linkKey)),
      manageVerifier: await verifierFor(manageToken),
      ...(await sealContent({ id, linkKey }, { text, subject }, password)),
      maxViews,
      expiresIn,
      expiresAt,
      vault: vault && {
        accountId: vault.accountId,
        entry: toBase64url(await vault.seal({ id, linkKey, manageToken, subject: subject ?? "" })),
      },
    },
  });
  return { id, expiresAt: reply.expiresAt, maxViews: reply.maxViews, linkKey, manageToken };
}

export async function sealContent(
  { id, linkKey }: SecretLink,
  content: Content,
  password: string | undefined,
): Promise<Pick<CreateRequest, "envelope" | "openVerifier" | "kdf">> {
  const plain = encodeContent(content);
  const master = await deriveMaster(linkKey, password);
  return {
    envelope: toBase64url(await sealEnvelope(master, id, plain)),
    openVerifier: await verifierFor(await deriveOpenProof(master)),
    kdf: password ? KDF_PROFILE : null,
  };
}
