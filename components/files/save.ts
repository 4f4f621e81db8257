import { PageError } from "@/components/shared/errors";
import { saveFile } from "@/components/shared/save-file";
import type { ReadOptions, ReceivedFile } from "@/lib/client/files/download";
import { iterate } from "@/lib/client/files/source";
import type { Bytes } from "@/lib/crypto/bytes";
import { canStreamToDisk, streamToDisk } from "./stream-to-disk";

/** The most that is held in memory where the browser cannot stream to disk. */
export const MEMORY_LIMIT_BYTES = 256 * 1024 * 1024;

export interface SaveOptions extends ReadOptions {
  signal: AbortSignal;
  onBytes: (saved: number) => void;
}

export async function save(file: ReceivedFile, options: SaveOptions): Promise<void> {
  const name = file.name.split("/").at(-1) ?? file.name;
  const streams = await canStreamToDisk();
  if (!streams && file.size > MEMORY_LIMIT_BYTES)
    throw new PageError("tooLargeForMemory", { mebibytes: MEMORY_LIMIT_BYTES / 2 ** 20 });
  const stream = counted(file, options);
  if (streams) return streamToDisk(name, file.size, stream, options.signal);
  saveFile(name, await toBlob(stream));
}

export function counted(
  file: ReceivedFile,
  { onBytes, ...options }: SaveOptions,
): ReadableStream<Bytes> {
  let bytes = 0;
  return file.stream(options).pipeThrough(
    new TransformStream<Bytes, Bytes>({
      transform(piece, controller) {
        onBytes((bytes += piece.length));
        controller.enqueue(piece);
      },
    }),
  );
}

/** Piece by piece, so that the browser may move it out of this page's memory. */
export async function toBlob(stream: ReadableStream<Bytes>): Promise<Blob> {
  const parts: Blob[] = [];
  for await (const piece of iterate(stream)) parts.push(new Blob([piece]));
  return new Blob(parts);
}
