import { sealChunk } from "@/lib/crypto/body";
import { randomBytes, toBase64url } from "@/lib/crypto/bytes";
import type { ReceiptLink } from "@/lib/crypto/link";
import { importAesKey } from "@/lib/crypto/primitives";
import { paddedLength } from "@/lib/protocol/body-size";
import { CHUNKS_AT_ONCE, KEY_BYTES } from "@/lib/protocol/limits";
import { managed } from "../managed";
import { call, type Connection, until } from "../transport";
import { type FileSource, plainChunks, sizeOf } from "./source";

export interface Progress {
  /** Of the padded body. */
  bytes: number;
  /** Missing for a stream of unknown length. */
  total?: number;
  /** The connection was lost, and is being tried again. */
  retrying: boolean;
}

export interface UploadOptions {
  accountId?: string;
  /** The secret's own, for the server to check first. */
  options?: object;
  letter?: object;
  onProgress?: (progress: Progress) => void;
}

export interface Uploaded {
  bodyKey: string;
  bodySize: number;
  /** Each file's length. */
  sizes: number[];
}

/** Each chunk is encrypted once, under a key made for this upload, and retried as those same bytes. */
export async function uploadBody(
  connection: Connection,
  secret: ReceiptLink,
  files: FileSource[],
  { onProgress, ...announced }: UploadOptions,
): Promise<Uploaded> {
  const knownSize = files.reduce((sum, file) => sum + (sizeOf(file) ?? NaN), 0);
  const total = Number.isNaN(knownSize) ? undefined : paddedLength(knownSize);
  await call(connection, {
    ...managed("PUT", secret, "/upload"),
    body: { bodySize: total, ...announced },
  });

  const bodyKey = randomBytes(KEY_BYTES);
  const key = await importAesKey(bodyKey);
  const sizes: number[] = [];
  const failure = new AbortController();
  const sending = until(connection, failure.signal);
  const underWay = new Set<Promise<void>>();
  let bytes = 0;
  const report = (retrying: boolean): void => onProgress?.({ bytes, total, retrying });
  report(false);
  try {
    for await (const { bytes: plain, ...place } of plainChunks(files, sizes)) {
      const body = await sealChunk(key, { id: secret.id, ...place }, plain);
      // Only now, so that the next chunk is ready the moment there is room for it.
      if (underWay.size >= CHUNKS_AT_ONCE) await Promise.race(underWay);
      failure.signal.throwIfAborted();
      const put = {
        ...managed("PUT", secret, `/chunks/${place.index}`),
        body,
        patient: true,
        onRetry: () => report(true),
      };
      const task: Promise<void> = call(sending, put)
        .then(() => {
          bytes += plain.length;
          report(false);
        })
        .catch((error: unknown) => failure.abort(error))
        .finally(() => underWay.delete(task));
      underWay.add(task);
    }
    await Promise.all(underWay);
    failure.signal.throwIfAborted();
  } finally {
    failure.abort();
  }
  return { bodyKey: toBase64url(bodyKey), bodySize: bytes, sizes };
}

/** Frees the room now. If this fails too, the server sweeps the upload within the hour. */
export function abandonUpload(connection: Connection, secret: ReceiptLink): Promise<void> {
  const brief = { ...connection, signal: AbortSignal.timeout(2000) };
  return call<void>(brief, managed("DELETE", secret, "/upload")).catch(() => undefined);
}
