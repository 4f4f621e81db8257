export function decode(base64url: string): Buffer<ArrayBuffer> {
  return Buffer.from(base64url, "base64url");
}

export function encode(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("base64url");
}

/** How a `bytea` is written in JSON. */
export function hexLiteral(bytes: Buffer): string {
  return `\\x${bytes.toString("hex")}`;
}
