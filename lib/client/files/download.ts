import { openChunk } from "@/lib/crypto/body";
import { type Bytes, fromUtf8 } from "@/lib/crypto/bytes";
import type { Sealed } from "@/lib/crypto/envelope";
import { importAesKey } from "@/lib/crypto/primitives";
import { chunkCount, paddedLength } from "@/lib/protocol/body-size";
import { hasCode, SealbinError } from "@/lib/protocol/errors";
import { CHUNK_BYTES, CHUNKS_AT_ONCE, CLAIM_HEADER } from "@/lib/protocol/limits";
import { call, type Connection, until } from "../transport";
import { disagreement, type ListedFile, type Manifest, readManifest } from "./manifest";
import { readAll } from "./source";

export interface ReadOptions {
  signal?: AbortSignal;
  /** The connection was lost, and is being tried again. */
  onRetry?: () => void;
}

export interface ReceivedFile {
  /** A relative path that is safe to write. */
  name: string;
  /** The sender's word for it, or empty. */
  type: string;
  size: number;
  /** It is the secret's text, too long to hold in memory. */
  isText?: boolean;
  /** Works any number of times while the claim lives. It ends only after the last byte is verified. */
  stream(options?: ReadOptions): ReadableStream<Bytes>;
}

export interface ReceivedBody {
  files: ReceivedFile[];
  /** The secret's text, if it travelled as a file. */
  text?: string;
  /** Why the files cannot be had, if they cannot. The envelope's text is good all the same. */
  filesError?: SealbinError;
}

export interface View {
  id: string;
  claim: string;
  bodySize: number | undefined;
  streamLongText?: boolean;
}

/** Longer text stays a file, so that a sender cannot fill the reader's memory. */
const MAX_TEXT_BYTES = 8 * 1024 * 1024;

export async function receiveBody(
  connection: Connection,
  view: View,
  sealed: Sealed,
): Promise<ReceivedBody> {
  try {
    const manifest = readManifest(sealed, view.bodySize);
    const reader = new BodyReader(connection, view, manifest, await importAesKey(manifest.bodyKey));
    const textFile = manifest.files.find(
      ({ isText, size }) => isText && !view.streamLongText && size <= MAX_TEXT_BYTES,
    );
    const text =
      textFile && sealed.text === undefined
        ? asText(await readAll(reader.stream(textFile)))
        : undefined;
    const files = manifest.files
      .filter((file) => text === undefined || file !== textFile)
      .map((file): ReceivedFile => ({
        name: file.name,
        type: file.type,
        size: file.size,
        isText: file.isText && file !== textFile,
        stream: (options) => reader.stream(file, options),
      }));
    return text === undefined ? { files } : { files, text };
  } catch (error) {
    if (!hasCode(error, "damaged")) throw error;
    return { files: [], filesError: error };
  }
}

function asText(bytes: Bytes): string | undefined {
  try {
    return fromUtf8(bytes);
  } catch {
    return undefined;
  }
}

class BodyReader {
  /** Small files share a chunk, so the latest is kept. */
  #latest: { index: number; plain: Bytes } | undefined;
  readonly #lastIndex: number;

  constructor(
    private readonly connection: Connection,
    private readonly view: View,
    private readonly manifest: Manifest,
    private readonly key: CryptoKey,
  ) {
    this.#lastIndex = chunkCount(paddedLength(manifest.length)) - 1;
  }

  stream(file: ListedFile, { signal, onRetry }: ReadOptions = {}): ReadableStream<Bytes> {
    const done = new AbortController();
    const connection = until(
      signal ? until(this.connection, signal) : this.connection,
      done.signal,
    );
    const pieces = this.#pieces(file, (index) => this.#fetch(connection, index, onRetry));
    return new ReadableStream(
      {
        async pull(controller) {
          try {
            const { value } = await pieces.next();
            if (value) controller.enqueue(value);
            else controller.close();
          } catch (error) {
            done.abort();
            throw error;
          }
        },
        cancel: () => done.abort(),
      },
      { highWaterMark: 0 },
    );
  }

  /** The file that ends the body holds its last piece back until the padding has been checked too. */
  async *#pieces(
    { offset, size }: ListedFile,
    fetchChunk: (index: number) => Promise<Bytes>,
  ): AsyncGenerator<Bytes, undefined> {
    const end = offset + size;
    const endsBody = end === this.manifest.length;
    if (size === 0 && !endsBody) return;
    const last = endsBody ? this.#lastIndex : chunkCount(end) - 1;
    const ahead: Promise<Bytes>[] = [];
    let finalPiece: Bytes | undefined;
    for (let index = Math.floor(offset / CHUNK_BYTES); index <= last; index++) {
      while (ahead.length < CHUNKS_AT_ONCE && index + ahead.length <= last) {
        const fetching = fetchChunk(index + ahead.length);
        // Its failure is thrown in its turn.
        fetching.catch(() => undefined);
        ahead.push(fetching);
      }
      const plain = (await ahead.shift()) as Bytes;
      const start = index * CHUNK_BYTES;
      const [from, to] = [Math.max(offset - start, 0), Math.max(end - start, 0)];
      // A piece is the reader's to keep or transfer, so a chunk that others share is copied from.
      const isShared = from > 0 || to < CHUNK_BYTES;
      if (isShared) this.#latest = { index, plain };
      const piece = isShared ? plain.slice(from, to) : plain;
      if (end > start + CHUNK_BYTES) yield piece;
      else if (piece.length > 0) finalPiece = piece;
    }
    if (finalPiece) yield finalPiece;
  }

  async #fetch(connection: Connection, index: number, onRetry?: () => void): Promise<Bytes> {
    if (this.#latest?.index === index) return this.#latest.plain;
    const { id, claim } = this.view;
    const path = `/v1/secrets/${id}/chunks/${index}`;
    const sealed = await call<Bytes>(connection, {
      method: "GET",
      path,
      headers: { [CLAIM_HEADER]: claim },
      wantsBytes: true,
      patient: true,
      onRetry,
    }).catch((error: unknown) => {
      throw hasCode(error, "not_found") ? damagedChunk() : error;
    });
    const plain = await openChunk(
      this.key,
      { id, index, last: index === this.#lastIndex },
      sealed,
    ).catch(() => {
      throw damagedChunk();
    });

    const start = index * CHUNK_BYTES;
    const expectedLength = Math.min(CHUNK_BYTES, paddedLength(this.manifest.length) - start);
    const padding = plain.subarray(Math.max(this.manifest.length - start, 0));
    if (plain.length !== expectedLength || padding.some(Boolean)) throw disagreement();
    return plain;
  }
}

function damagedChunk(): SealbinError {
  return new SealbinError(
    "damaged",
    "Part of the stored data is missing or damaged, so this was not saved. Ask the sender for a new link.",
  );
}
