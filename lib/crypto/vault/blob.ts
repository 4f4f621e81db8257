// Everything that a vault stores starts with a byte that says how it was sealed.
import { SealbinError } from "@/lib/protocol/errors";
import { type Bytes, concat, randomBytes } from "../bytes";
import { decrypt, encrypt, NONCE_BYTES } from "../primitives";

const UNDER_KEY = 1;
export const TO_INBOX = 2;

/** `context` says what the blob is and whose, so that it opens in no other place. */
export async function sealBlob(key: CryptoKey, context: string, plain: Bytes): Promise<Bytes> {
  const nonce = randomBytes(NONCE_BYTES);
  return concat([Uint8Array.of(UNDER_KEY), nonce, await encrypt(key, nonce, context, plain)]);
}

/** Throws `damaged` for another key or context, an unknown version or a changed byte. */
export async function openBlob(key: CryptoKey, context: string, blob: Bytes): Promise<Bytes> {
  if (blob[0] !== UNDER_KEY) throw tampered();
  const nonce = blob.subarray(1, 1 + NONCE_BYTES);
  return decrypt(key, nonce, context, blob.subarray(1 + NONCE_BYTES)).catch(() => {
    throw tampered();
  });
}

export function tampered(): SealbinError {
  return new SealbinError(
    "damaged",
    "What the server holds for your vault has been damaged or changed. Tell whoever runs it.",
  );
}
