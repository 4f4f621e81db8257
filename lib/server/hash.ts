import { createHmac, hash, randomBytes, timingSafeEqual } from "node:crypto";
import { config } from "./config";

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

export function randomToken(): string {
  return randomBytes(32).toString("base64url");
}

/** What is stored in place of a proof or token. They are random, so a fast hash is enough. */
export function verifierOf(...proofs: string[]): Buffer<ArrayBuffer> {
  return hash("sha256", Buffer.concat(proofs.map(decode)), "buffer");
}

/** For guessable values such as addresses: without the server's secret it cannot be reversed. */
export function keyedHash(purpose: string, value: string): Buffer<ArrayBuffer> {
  return createHmac("sha256", config().SEALBIN_SECRET).update(`${purpose}\0${value}`).digest();
}

/** In constant time, whatever the lengths. */
export function isSameSecret(given: string | null, expected: string): boolean {
  const digest = (text: string): Buffer => hash("sha256", text, "buffer");
  return timingSafeEqual(digest(given ?? ""), digest(expected));
}
