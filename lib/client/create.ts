import { type Bytes, randomBytes, toBase64url } from "@/lib/crypto/bytes";
import { type Content, encodeContent, sealEnvelope } from "@/lib/crypto/envelope";
import { deriveId, deriveLinkProof, deriveMaster, deriveOpenProof } from "@/lib/crypto/keys";
import { sha256 } from "@/lib/crypto/primitives";
import { KDF_PROFILE, KEY_BYTES } from "@/lib/protocol/limits";
import type { CreateReply } from "@/lib/protocol/secrets";
import { call, type Connection } from "./transport";

export interface NewSecret extends Content {
  password?: string;
  /** Null is unlimited. One view unless given. */
  maxViews?: number | null;
  /** Seconds from now, by the server's clock. One day unless this or `expiresAt` is given. */
  expiresIn?: number;
  expiresAt?: Date;
}

export interface CreatedSecret extends CreateReply {
  linkKey: Bytes;
  manageToken: Bytes;
}

/** Encrypts on this device and stores the ciphertext. Resolves once the server has it on disk. */
export async function createSecret(
  connection: Connection,
  { text, subject, password, maxViews, expiresIn, expiresAt }: NewSecret,
): Promise<CreatedSecret> {
  const plain = encodeContent({ text, subject });
  const linkKey = randomBytes(KEY_BYTES);
  const manageToken = randomBytes(KEY_BYTES);
  const id = await deriveId(linkKey);
  const master = await deriveMaster(linkKey, password);

  const reply = await call<CreateReply>(connection, {
    method: "POST",
    path: "/secrets",
    body: {
      id,
      linkVerifier: await verifier(await deriveLinkProof(linkKey)),
      openVerifier: await verifier(await deriveOpenProof(master)),
      manageVerifier: await verifier(manageToken),
      envelope: toBase64url(await sealEnvelope(master, id, plain)),
      kdf: password ? KDF_PROFILE : null,
      maxViews,
      expiresIn,
      expiresAt,
    },
  });
  return { id, expiresAt: reply.expiresAt, maxViews: reply.maxViews, linkKey, manageToken };
}

async function verifier(proof: Bytes): Promise<string> {
  return toBase64url(await sha256(proof));
}
