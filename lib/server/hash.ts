import { createHmac, hash, randomBytes, timingSafeEqual } from "node:crypto";
import { config } from "./config";
import { decode } from "./encoding";

export function sha256(data: string | Uint8Array): Buffer<ArrayBuffer> {
  return hash("sha256", data, "buffer");
}

export function randomToken(): string {
  return randomBytes(32).toString("base64url");
}

/** What is stored in place of a proof or token. They are random, so a fast hash is enough. */
export function verifierOf(...proofs: string[]): Buffer<ArrayBuffer> {
  return sha256(Buffer.concat(proofs.map(decode)));
}

/** For guessable values such as addresses: without the server's secret it cannot be reversed. */
export function keyedHash(purpose: string, value: string): Buffer<ArrayBuffer> {
  return createHmac("sha256", config().SEALBIN_SECRET).update(`${purpose}\0${value}`).digest();
}

/** In constant time, whatever the lengths. */
export function isSameSecret(given: string | null, expected: string): boolean {
  return timingSafeEqual(sha256(given ?? ""), sha256(expected));
}
