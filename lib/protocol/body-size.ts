import { CHUNK_BYTES, PADDING_BYTES } from "./limits";

/** Padmé (Nikitin et al., 2019): a length leaks O(log log n) bits, for at most 12% more bytes. */
export function paddedLength(length: number): number {
  if (length <= PADDING_BYTES) return PADDING_BYTES;
  const exponent = bitLength(length) - 1;
  const step = 2 ** (exponent - bitLength(exponent));
  return Math.ceil(length / step) * step;
}

export function chunkCount(bodySize: number): number {
  return Math.ceil(bodySize / CHUNK_BYTES);
}

/** It rounds up, so that a size over a limit never reads the same as the limit. */
export function scaleBytes(bytes: number): { amount: number; unit: string } {
  const units = ["bytes", "KiB", "MiB", "GiB", "TiB"];
  const power = Math.min(Math.floor((bitLength(Math.floor(bytes)) - 1) / 10), units.length - 1);
  return { amount: Math.ceil((bytes / 1024 ** power) * 10) / 10, unit: units[power] ?? "" };
}

/** "1.5 MiB". */
export function formatBytes(bytes: number): string {
  const { amount, unit } = scaleBytes(bytes);
  return bytes === 1 ? "1 byte" : `${amount} ${unit}`;
}

function bitLength(value: number): number {
  return value.toString(2).length;
}
