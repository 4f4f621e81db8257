import { type Bytes, fromBase64url, randomBytes, toBase64url } from "@/lib/crypto/bytes";
import { type Content, openEnvelope } from "@/lib/crypto/envelope";
import { deriveLinkProof, deriveMaster, deriveOpenProof } from "@/lib/crypto/keys";
import type { SecretLink } from "@/lib/crypto/link";
import { CLAIM_BYTES } from "@/lib/protocol/limits";
import type { OpenReply, PeekReply } from "@/lib/protocol/secrets";
import { call, type Connection } from "./transport";

export interface OpenOptions {
  password?: string;
  /** From `newClaim`. Pass the same one again to pick up a view whose reply was lost. */
  claim?: string;
  /** An earlier call with this claim may have reached the server. */
  retry?: boolean;
}

export interface OpenedSecret extends Content {
  viewsLeft: number | null;
  /** Call it once the content is safe: it ends the claim, and a last view's ciphertext goes. */
  finish(): Promise<void>;
}

export function newClaim(): string {
  return toBase64url(randomBytes(CLAIM_BYTES));
}

export async function linkProofOf({ linkKey }: SecretLink): Promise<string> {
  return toBase64url(await deriveLinkProof(linkKey));
}

/** Tells what opening would take. Spends nothing. */
export async function peekSecret(connection: Connection, link: SecretLink): Promise<PeekReply> {
  const linkProof = await linkProofOf(link);
  return call(connection, {
    method: "POST",
    path: `/v1/secrets/${link.id}/peek`,
    body: { linkProof },
  });
}

/** Spends one view, however often the request has to be repeated. */
export async function openSecret(
  connection: Connection,
  { id, linkKey }: SecretLink,
  { password, claim = newClaim(), retry = false }: OpenOptions = {},
): Promise<OpenedSecret> {
  const master = await deriveMaster(linkKey, password);
  const body = {
    linkProof: await linkProofOf({ id, linkKey }),
    openProof: toBase64url(await deriveOpenProof(master)),
    claim,
    retry,
  };
  const { envelope, viewsLeft } = await call<OpenReply>(connection, {
    method: "POST",
    path: `/v1/secrets/${id}/open`,
    body,
    onRetry: () => (body.retry = true),
  });
  return {
    ...(await openEnvelope(master, id, decodeOrEmpty(envelope))),
    viewsLeft,
    async finish() {
      // An earlier try may still be on its way, and only a live claim keeps it from spending a view.
      if (body.retry && viewsLeft !== 0) return;
      await call(connection, { method: "POST", path: `/v1/secrets/${id}/finish`, body: { claim } });
    },
  };
}

/** An envelope that is not even base64url fails like any other damaged one. */
function decodeOrEmpty(envelope: string): Bytes {
  try {
    return fromBase64url(envelope);
  } catch {
    return new Uint8Array();
  }
}
