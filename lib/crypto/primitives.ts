import { type Bytes, utf8 } from "./bytes";

export async function sha256(bytes: Bytes): Promise<Bytes> {
  return new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
}

export function importKeyMaterial(material: Bytes): Promise<CryptoKey> {
  return crypto.subtle.importKey("raw", material, "HKDF", false, ["deriveBits"]);
}

/** HKDF-SHA-256 (RFC 5869). The label keeps every use of one key apart. */
export async function derive(
  material: Bytes | CryptoKey,
  label: string,
  length: number,
  salt: Bytes = new Uint8Array(),
): Promise<Bytes> {
  const key = ArrayBuffer.isView(material) ? await importKeyMaterial(material) : material;
  const parameters = { name: "HKDF", hash: "SHA-256", salt, info: utf8(`sealbin/1/${label}`) };
  return new Uint8Array(await crypto.subtle.deriveBits(parameters, key, length * 8));
}

export const NONCE_BYTES = 12;

export function importAesKey(key: Bytes): Promise<CryptoKey> {
  return crypto.subtle.importKey("raw", key, "AES-GCM", false, ["encrypt", "decrypt"]);
}

/** AES-256-GCM. The caller must never repeat a nonce under one key for different bytes. */
export async function encrypt(
  key: CryptoKey,
  nonce: Bytes,
  context: string,
  plain: Bytes,
): Promise<Bytes> {
  return new Uint8Array(await crypto.subtle.encrypt(gcm(nonce, context), key, plain));
}

/** Throws unless key, nonce, context and every byte are the ones that were sealed. */
export async function decrypt(
  key: CryptoKey,
  nonce: Bytes,
  context: string,
  sealed: Bytes,
): Promise<Bytes> {
  return new Uint8Array(await crypto.subtle.decrypt(gcm(nonce, context), key, sealed));
}

function gcm(nonce: Bytes, context: string): AesGcmParams {
  return { name: "AES-GCM", iv: nonce, additionalData: utf8(context) };
}
