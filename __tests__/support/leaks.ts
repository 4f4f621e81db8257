import { toBase32 } from "@/lib/crypto/bytes";

/** The names of the values that occur in `haystack`, in any encoding that the product uses. */
export function findLeaks(haystack, values) {
  const lower = haystack.toLowerCase();
  return Object.keys(values).filter((name) =>
    spellings(values[name]).some((spelling) => lower.includes(spelling.toLowerCase())),
  );
}

function spellings(value) {
  const bytes = Buffer.from(value);
  // Inside longer data, base64 spells the same bytes in three ways.
  const base64 = [0, 1, 2]
    .map((skip) => bytes.subarray(skip, bytes.length - ((bytes.length - skip) % 3)))
    // A shorter run turns up in any ciphertext by chance.
    .filter((groups) => groups.length >= 6)
    .flatMap((groups) => [groups.toString("base64"), groups.toString("base64url")]);
  const text = typeof value === "string" ? [value, encodeURIComponent(value)] : [bytes.join(",")];
  return [...text, ...base64, bytes.toString("hex"), toBase32(bytes)];
}
