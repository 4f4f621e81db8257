import { fromBase64urlOrEmpty, randomBytes, toBase64url } from "@/lib/crypto/bytes";
import { type Content, openEnvelope } from "@/lib/crypto/envelope";
import { deriveLinkProof, deriveMaster, deriveOpenProof } from "@/lib/crypto/keys";
import type { SecretLink } from "@/lib/crypto/link";
import { hasCode } from "@/lib/protocol/errors";
import { CLAIM_BYTES, CLAIM_IDLE_SECONDS } from "@/lib/protocol/limits";
import type { OpenReply, PeekReply } from "@/lib/protocol/secrets";
import type { ReceivedBody } from "./files/download";
import { call, type Connection, until, wait } from "./transport";

export interface OpenOptions {
  password?: string;
  /** From `newClaim`. Pass the same one again to pick up a view whose reply was lost. */
  claim?: string;
  /** An earlier call with this claim may have reached the server. */
  retry?: boolean;
  streamLongText?: boolean;
}

export interface OpenedSecret extends Content, ReceivedBody {
  viewsLeft: number | null;
  /** Gets this view again, until it is finished or has been idle for two minutes. */
  claim: string;
  /**
   * Renews the claim until `signal` fires. Needed only while files wait unread, since reading renews
   * it too. Rejects with `claim_ended` if the claim is lost.
   */
  keepAlive(signal: AbortSignal): Promise<void>;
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
  { password, claim = newClaim(), retry = false, streamLongText }: OpenOptions = {},
): Promise<OpenedSecret> {
  const master = await deriveMaster(linkKey, password);
  const body = {
    linkProof: await linkProofOf({ id, linkKey }),
    openProof: toBase64url(await deriveOpenProof(master)),
    claim,
    retry,
  };
  const { envelope, viewsLeft, bodySize } = await call<OpenReply>(connection, {
    method: "POST",
    path: `/v1/secrets/${id}/open`,
    body,
    onRetry: () => (body.retry = true),
  });
  const sealed = await openEnvelope(master, id, fromBase64urlOrEmpty(envelope));
  const listsFiles = sealed.files != null && (sealed.files as unknown[]).length !== 0;
  const received =
    bodySize || listsFiles
      ? await (
          await import("./files/download")
        ).receiveBody(connection, { id, claim, bodySize, streamLongText }, sealed)
      : { files: [] };
  return {
    text: sealed.text,
    subject: sealed.subject,
    format: sealed.format,
    language: sealed.language,
    viewOnly: sealed.viewOnly,
    ...received,
    viewsLeft,
    claim,
    keepAlive: (signal) => keepAlive(until(connection, signal), id, claim),
    async finish() {
      // An earlier try may still be on its way, and only a live claim keeps it from spending a view.
      if (body.retry && viewsLeft !== 0) return;
      await call(connection, {
        method: "POST",
        path: `/v1/secrets/${id}/finish`,
        keepalive: true,
        body: { claim },
      });
    },
  };
}

async function keepAlive(connection: Connection, id: string, claim: string): Promise<void> {
  const { signal } = connection;
  while (!signal?.aborted) {
    // Four times in a claim's life, since a background tab's timers may fire only once a minute.
    await wait((CLAIM_IDLE_SECONDS * 1000) / 4, signal);
    await call(connection, {
      method: "POST",
      path: `/v1/secrets/${id}/renew`,
      body: { claim },
      patient: true,
    }).catch((error: unknown) => {
      if (hasCode(error, "claim_ended")) throw error;
    });
  }
}
