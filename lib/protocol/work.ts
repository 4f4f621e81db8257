// Proof of work: a nonce with which a hash of this text starts with enough zero bits. The text names
// one secret, so the server keeps no challenges and a proof is good for nothing else.

export function workText(id: string, manageVerifier: string, nonce: string): string {
  return `sealbin/1/work/${id}/${manageVerifier}/${nonce}`;
}

export function hasZeroBits(sha256: Uint8Array, bits: number): boolean {
  return Math.clz32(new DataView(sha256.buffer, sha256.byteOffset).getUint32(0)) >= bits;
}
