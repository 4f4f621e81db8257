import { base32nopad, base64urlnopad } from "@scure/base";

/** WebCrypto takes no view of a shared buffer. */
export type Bytes = Uint8Array<ArrayBuffer>;

export function randomBytes(length: number): Bytes {
  return crypto.getRandomValues(new Uint8Array(length));
}

export function concat(parts: Uint8Array[]): Bytes {
  const joined = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}

export function utf8(text: string): Bytes {
  return new TextEncoder().encode(text);
}

/** Keeps a byte-order mark. Throws on bytes that are not UTF-8. */
export function fromUtf8(bytes: Uint8Array): string {
  return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
}

/** JSON reads the same with spaces after it, so they can hide its length. */
export function padWithSpaces(json: Bytes, multiple: number): Bytes {
  const padded = new Uint8Array(Math.ceil(json.length / multiple) * multiple).fill(0x20);
  padded.set(json);
  return padded;
}

export function toBase32(bytes: Uint8Array): string {
  return base32nopad.encode(bytes).toLowerCase();
}

/** Takes either letter case. Throws on text that no bytes encode to. */
export function fromBase32(text: string): Bytes {
  return base32nopad.decode(text.toUpperCase()) as Bytes;
}

export function toBase64url(bytes: Uint8Array): string {
  return base64urlnopad.encode(bytes);
}

/** Throws on text that no bytes encode to. */
export function fromBase64url(text: string): Bytes {
  return base64urlnopad.decode(text) as Bytes;
}

/** For untrusted values, where empty bytes fail the check that follows. */
export function fromBase64urlOrEmpty(text: unknown): Bytes {
  try {
    return fromBase64url(text as string);
  } catch {
    return new Uint8Array();
  }
}
