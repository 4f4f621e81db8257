// The body of docs/format.md: the STREAM construction over AES-256-GCM.
import { PADDING_BYTES } from "@/lib/protocol/limits";
import type { Bytes } from "./bytes";
import { decrypt, encrypt, NONCE_BYTES } from "./primitives";

/** Where a chunk belongs. All three are authenticated, so chunks cannot be moved or cut off. */
export interface ChunkPlace {
  id: string;
  index: number;
  last: boolean;
}

/** Padmé (Nikitin et al., 2019): a length leaks O(log log n) bits, for at most 12% more bytes. */
export function paddedLength(length: number): number {
  if (length <= PADDING_BYTES) return PADDING_BYTES;
  const exponent = bitLength(length) - 1;
  const step = 2 ** (exponent - bitLength(exponent));
  return Math.ceil(length / step) * step;
}

export function sealChunk(bodyKey: CryptoKey, place: ChunkPlace, plain: Bytes): Promise<Bytes> {
  return encrypt(bodyKey, nonceFor(place), place.id, plain);
}

/** Throws unless the chunk is whole and was sealed for exactly this place. */
export function openChunk(bodyKey: CryptoKey, place: ChunkPlace, sealed: Bytes): Promise<Bytes> {
  return decrypt(bodyKey, nonceFor(place), place.id, sealed);
}

function nonceFor({ index, last }: ChunkPlace): Bytes {
  const nonce = new Uint8Array(NONCE_BYTES);
  new DataView(nonce.buffer).setBigUint64(3, BigInt(index));
  nonce[NONCE_BYTES - 1] = last ? 1 : 0;
  return nonce;
}

function bitLength(value: number): number {
  return value.toString(2).length;
}
