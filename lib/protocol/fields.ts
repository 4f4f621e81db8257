import { base64urlnopad } from "@scure/base";
import { z } from "zod";

const BASE64URL = /^[\w-]*$/;

/** Unpadded base64url whose decoded length passes `fits`. It stays text until it is stored. */
export function base64url(fits: (length: number) => boolean, expected: string): z.ZodString {
  const error = `must be ${expected} in unpadded base64url`;
  return z
    .string({ error })
    .refine((text) => isCanonical(text) && fits(decodedLength(text)), { error })
    .meta({ contentEncoding: "base64url", description: `${expected}.` });
}

export function fixedBytes(length: number): z.ZodString {
  return base64url((actual) => actual === length, `${length} bytes`);
}

export const digest = fixedBytes(32);

/** A short name that is stored as it is, and so must hold nothing that PostgreSQL or a page trips on. */
export function plainName(maxLength: number): z.ZodString {
  const error = `must be 1 to ${maxLength} characters, with no control characters`;
  return z
    .string({ error })
    .trim()
    .regex(new RegExp(`^\\P{Cc}{1,${maxLength}}$`, "u"), { error });
}

export function decodedLength(text: string): number {
  return Math.floor((text.length * 3) / 4);
}

/** Only the last group can hide stray bits, so a long text need not be decoded whole. */
function isCanonical(text: string): boolean {
  try {
    base64urlnopad.decode(text.slice(text.length - (text.length % 4)));
    return BASE64URL.test(text);
  } catch {
    return false;
  }
}

export function wholeNumber(min: number, max: number, unit: string): z.ZodInt {
  const error = `must be a whole number of ${unit} from ${min} to ${max}`;
  return z.int({ error }).min(min, { error }).max(max, { error });
}

/** 16 bytes in base32: the last character carries three bits and two zeros. */
export const base32Id = z
  .string({ error: "must be a string" })
  .regex(/^[a-z2-7]{25}[aeimquy4]$/, { error: "must be 26 characters of lower-case base32" });

const TIMESTAMP_ERROR = "must be an RFC 3339 time with a zone, such as 2030-01-31T09:00:00Z";

/** RFC 3339 allows a lower-case "t" and "z". */
export const timestamp = z
  .string({ error: TIMESTAMP_ERROR })
  .toUpperCase()
  .check(z.iso.datetime({ offset: true, error: TIMESTAMP_ERROR }))
  .meta({ pattern: undefined });
