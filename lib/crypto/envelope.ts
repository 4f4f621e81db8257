import { SealbinError } from "@/lib/protocol/errors";
import { KEY_BYTES, MAX_PLAIN_BYTES, PADDING_BYTES, SALT_BYTES } from "@/lib/protocol/limits";
import { type Bytes, concat, fromUtf8, padWithSpaces, randomBytes, utf8 } from "./bytes";
import { decrypt, derive, encrypt, importAesKey, NONCE_BYTES } from "./primitives";

export const FORMATS = ["plain", "markdown", "code"] as const;
export type Format = (typeof FORMATS)[number];

/** How the sender would like a secret shown. */
export interface Presentation {
  format?: Format;
  /** Of code, such as "python". */
  language?: string;
  /** Asks a page not to offer saving or printing. It protects nothing. */
  viewOnly?: boolean;
}

export const MASKED_ROWS = { format: "code", language: "dotenv" } as const;

/** What a secret says. The sender chose all of it, so a reader trusts none of it. */
export interface Content extends Presentation {
  text?: string;
  subject?: string;
}

/** The whole of an envelope. `files` and `bodyKey` are checked by whoever reads the body. */
export interface Sealed extends Content {
  files?: unknown;
  bodyKey?: unknown;
}

// Every salt gives a new key, so the nonce can be fixed.
const NONCE = new Uint8Array(NONCE_BYTES);

/** Pads, so that the server learns the length only to 4 KiB. Throws `too_large` past the limit. */
export function encodeContent(content: Sealed): Bytes {
  const json = utf8(JSON.stringify(content));
  if (json.length > MAX_PLAIN_BYTES) {
    const excess = (json.length - MAX_PLAIN_BYTES).toLocaleString("en");
    throw new SealbinError(
      "too_large",
      `The text is over the limit of 1 MiB by ${excess} bytes. Shorten it, or make a new link.`,
    );
  }
  return padWithSpaces(json, PADDING_BYTES);
}

export async function sealEnvelope(
  master: Bytes,
  id: string,
  plain: Bytes,
  salt: Bytes = randomBytes(SALT_BYTES),
): Promise<Bytes> {
  return concat([salt, await encrypt(await envelopeKey(master, salt), NONCE, id, plain)]);
}

/** Throws `damaged` unless the envelope is whole and was sealed under this master key and id. */
export async function openEnvelope(master: Bytes, id: string, envelope: Bytes): Promise<Sealed> {
  const key = await envelopeKey(master, envelope.slice(0, SALT_BYTES));
  try {
    const plain = await decrypt(key, NONCE, id, envelope.subarray(SALT_BYTES));
    return readContent(JSON.parse(fromUtf8(plain)));
  } catch {
    throw new SealbinError(
      "damaged",
      "The stored data is damaged and cannot be decrypted. Ask the sender for a new link.",
    );
  }
}

async function envelopeKey(master: Bytes, salt: Bytes): Promise<CryptoKey> {
  return importAesKey(await derive(master, "envelope", KEY_BYTES, salt));
}

/** The view is spent by now, so a malformed field is dropped and the rest is kept. */
function readContent(json: unknown): Sealed {
  if (typeof json !== "object" || json === null || Array.isArray(json)) {
    throw new TypeError("The content is not an object.");
  }
  const { text, subject, format, language, viewOnly, files, bodyKey } = json as Record<
    string,
    unknown
  >;
  return {
    ...(typeof text === "string" && { text }),
    ...(typeof subject === "string" && { subject }),
    ...(FORMATS.includes(format as Format) && { format: format as Format }),
    ...(typeof language === "string" && { language }),
    ...(viewOnly === true && { viewOnly }),
    ...(files !== undefined && { files, bodyKey }),
  };
}
