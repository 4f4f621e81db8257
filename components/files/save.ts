import { saveFile } from "@/components/shared/save-file";
import type { ReadOptions, ReceivedFile } from "@/lib/client/files/download";
import { iterate } from "@/lib/client/files/source";
import type { Bytes } from "@/lib/crypto/bytes";
import { formatBytes } from "@/lib/protocol/body-size";
import { SealbinError } from "@/lib/protocol/errors";
import { canStreamToDisk, streamToDisk } from "./stream-to-disk";

/** The most that is held in memory where the browser cannot stream to disk. */
export const MEMORY_LIMIT_BYTES = 256 * 1024 * 1024;

export interface SaveOptions extends ReadOptions {
  signal: AbortSignal;
  onBytes: (saved: number) => void;
}

export async function save(
  file: ReceivedFile,
  { onBytes, ...options }: SaveOptions,
): Promise<void> {
  const name = file.name.split("/").at(-1) ?? file.name;
  const streams = await canStreamToDisk();
  if (!streams && file.size > MEMORY_LIMIT_BYTES) {
    throw new SealbinError(
      "too_large",
      `This browser cannot save more than ${formatBytes(MEMORY_LIMIT_BYTES)} at once.`,
    );
  }
  let saved = 0;
  const counted = file.stream(options).pipeThrough(
    new TransformStream<Bytes, Bytes>({
      transform(piece, controller) {
        onBytes((saved += piece.length));
        controller.enqueue(piece);
      },
    }),
  );
  if (streams) return streamToDisk(name, file.size, counted, options.signal);

  const parts: Blob[] = [];
  for await (const piece of iterate(counted)) parts.push(new Blob([piece]));
  saveFile(name, new Blob(parts));
}
