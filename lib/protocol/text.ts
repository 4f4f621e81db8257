/** A text file as people save it: UTF-8 or UTF-16, with or without a byte-order mark. Throws otherwise. */
export function decodeText(file: Uint8Array): string {
  const [first, second] = file;
  const isLittleEndian = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  const isBigEndian = (first === 0xfe && second === 0xff) || (first === 0 && second !== 0);
  const encoding = isLittleEndian ? "utf-16le" : isBigEndian ? "utf-16be" : "utf-8";
  return new TextDecoder(encoding, { fatal: true }).decode(file);
}
