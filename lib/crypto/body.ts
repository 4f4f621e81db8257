// The body of docs/format.md: the STREAM construction over AES-256-GCM.
import type { Bytes } from "./bytes";
import { decrypt, encrypt, NONCE_BYTES } from "./primitives";

/** Where a chunk belongs. All three are authenticated, so chunks cannot be moved or cut off. */
export interface ChunkPlace {
  id: string;
  index: number;
  last: boolean;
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
