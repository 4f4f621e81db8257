import { type Bytes, fromBase64urlOrEmpty } from "@/lib/crypto/bytes";
import type { Sealed } from "@/lib/crypto/envelope";
import { paddedLength } from "@/lib/protocol/body-size";
import { SealbinError } from "@/lib/protocol/errors";
import { KEY_BYTES, MAX_FILES } from "@/lib/protocol/limits";
import { safeNames } from "./names";

export interface ListedFile {
  /** Made safe by `safeNames`. */
  name: string;
  /** The sender's word for it, or empty. */
  type: string;
  size: number;
  /** Where it starts in the body. */
  offset: number;
  /** It is the secret's text, which was too long for the envelope. */
  isText: boolean;
}

export interface Manifest {
  bodyKey: Bytes;
  files: ListedFile[];
  /** The files' bytes together, without padding. */
  length: number;
}

/** Throws `damaged` unless the list is well formed and adds up to the body that the server holds. */
export function readManifest({ files, bodyKey }: Sealed, bodySize: number | undefined): Manifest {
  const key = fromBase64urlOrEmpty(bodyKey);
  // One more than the limit, for long text.
  if (!Array.isArray(files) || files.length > MAX_FILES + 1 || key.length !== KEY_BYTES)
    throw disagreement();
  const fields = files.map((file) => Object(file) as Record<string, unknown>);
  const names = safeNames(fields.map(({ name }) => (typeof name === "string" ? name : "")));
  let length = 0;
  const listed = fields.map(({ size, type, role }, index): ListedFile => {
    if (typeof size !== "number" || !Number.isSafeInteger(size) || size < 0) throw disagreement();
    const offset = length;
    length += size;
    const isType = typeof type === "string" && /^[\w.+-]{1,100}\/[\w.+-]{1,100}$/.test(type);
    return {
      name: names[index] ?? "",
      type: isType ? type : "",
      size,
      offset,
      isText: role === "text",
    };
  });
  if (paddedLength(length) !== bodySize) throw disagreement();
  return { bodyKey: key, files: listed, length };
}

export function disagreement(): SealbinError {
  return new SealbinError(
    "damaged",
    "The list of files does not match the stored data, so they cannot be saved. Ask the sender for a new link.",
  );
}
