import { type Bytes, concat } from "@/lib/crypto/bytes";
import { paddedLength } from "@/lib/protocol/body-size";
import { SealbinError } from "@/lib/protocol/errors";
import { CHUNK_BYTES, MAX_FILES } from "@/lib/protocol/limits";

const SLICE_BYTES = 8 * CHUNK_BYTES;

export interface FileSource {
  /** May have folders, as in "photos/cat.jpg". */
  name: string;
  type?: string;
  /** For a stream. With every size known, limits are checked before the first byte is sent. */
  size?: number;
  /** Marks a file that is the secret's text. It is read, like the name, once the content has been. */
  role?: "text";
  content: Blob | Uint8Array | ArrayBuffer | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>;
}

export interface PlainChunk {
  index: number;
  last: boolean;
  bytes: Bytes;
}

export function sizeOf({ content, size }: FileSource): number | undefined {
  if ("byteLength" in content) return content.byteLength;
  return "slice" in content ? content.size : size;
}

/**
 * The files joined, padded and cut into chunks. Each file's real length is pushed to `sizes`. A chunk's
 * bytes are overwritten by the next one's, so use them before asking for that.
 */
export async function* plainChunks(
  files: FileSource[],
  sizes: number[],
): AsyncGenerator<PlainChunk> {
  const buffer = new Uint8Array(CHUNK_BYTES);
  let filled = 0;
  let index = 0;
  for await (let piece of paddedPieces(files, sizes)) {
    while (piece.length > 0) {
      // A full chunk is only known not to be the last once more bytes come.
      if (filled === CHUNK_BYTES) {
        yield { index: index++, last: false, bytes: buffer };
        filled = 0;
      }
      const taken = piece.subarray(0, CHUNK_BYTES - filled);
      buffer.set(taken, filled);
      filled += taken.length;
      piece = piece.subarray(taken.length);
    }
  }
  yield { index, last: true, bytes: buffer.subarray(0, filled) };
}

async function* paddedPieces(files: FileSource[], sizes: number[]): AsyncGenerator<Uint8Array> {
  let total = 0;
  for (const file of files) {
    const start = total;
    try {
      for await (const piece of piecesOf(file.content)) {
        if (!ArrayBuffer.isView(piece) || piece.length !== piece.byteLength) throw unreadable(file);
        total += piece.length;
        yield piece;
      }
    } catch {
      throw unreadable(file);
    }
    if (total - start !== (sizeOf(file) ?? total - start)) throw unreadable(file);
    sizes.push(total - start);
  }
  let padding = paddedLength(total) - total;
  const zeros = new Uint8Array(Math.min(padding, CHUNK_BYTES));
  for (; padding > 0; padding -= zeros.length) yield zeros.subarray(0, padding);
}

async function* piecesOf(content: FileSource["content"]): AsyncGenerator<Uint8Array> {
  if ("byteLength" in content) {
    yield ArrayBuffer.isView(content) ? content : new Uint8Array(content);
  } else if ("slice" in content) {
    // By slices, since some browsers read a blob's stream ahead without limit.
    for (let start = 0; start < content.size; start += SLICE_BYTES)
      yield* reusingBuffer(content.slice(start, start + SLICE_BYTES));
  } else {
    yield* "getReader" in content ? iterate(content) : content;
  }
}

/** Each piece is overwritten by the next. Fresh memory costs a browser more than the reading. */
async function* reusingBuffer(blob: Blob): AsyncGenerator<Uint8Array> {
  let reader: ReadableStreamBYOBReader;
  try {
    reader = blob.stream().getReader({ mode: "byob" });
  } catch {
    // Older browsers have no such reader.
    yield new Uint8Array(await blob.arrayBuffer());
    return;
  }
  try {
    let part = await reader.read(new Uint8Array(Math.min(blob.size, CHUNK_BYTES)));
    for (; !part.done; part = await reader.read(new Uint8Array(part.value.buffer)))
      yield part.value;
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}

/** Safari's streams are not iterable. */
export async function* iterate<Piece>(stream: ReadableStream<Piece>): AsyncGenerator<Piece> {
  const reader = stream.getReader();
  try {
    for (let part = await reader.read(); !part.done; part = await reader.read()) yield part.value;
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}

export async function readAll(stream: ReadableStream<Uint8Array>): Promise<Bytes> {
  const pieces: Uint8Array[] = [];
  for await (const piece of iterate(stream)) pieces.push(piece);
  return concat(pieces);
}

export function tooManyFiles(): SealbinError {
  return new SealbinError(
    "too_large",
    `A secret holds at most ${MAX_FILES} files. Put them in an archive first.`,
  );
}

function unreadable({ name }: FileSource): SealbinError {
  return new SealbinError(
    "unreadable_file",
    `“${name}” could not be read, or it changed while it was being sent. Add it again.`,
  );
}
