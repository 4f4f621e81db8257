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
  const base64 = [0, 1, 2].flatMap((skip) =>
    ["base64", "base64url"].map((encoding) => bytes.subarray(skip).toString(encoding).slice(0, -4)),
  );
  const text = typeof value === "string" ? [value, encodeURIComponent(value)] : [bytes.join(",")];
  return [...text, ...base64, bytes.toString("hex"), toBase32(bytes)];
}
