import { type Format, FORMATS } from "@/lib/crypto/envelope";
import type { Draft } from "./draft";

const FIELD = /&(?=(?:text|subject|format|language)=)/;
const NAMED = /^(text|subject|format|language)=(.*)$/s;

/**
 * Reads `text=…&subject=…`, or takes the whole fragment as the text. Not URLSearchParams, which would
 * turn a key's "+" into a space and cut a password at its "&".
 */
export function readFragment(fragment: string): Draft {
  if (!NAMED.test(fragment)) return { text: decode(fragment) };
  const { text, subject, format, language } = Object.fromEntries(
    fragment.split(FIELD).map((field) => {
      const [, name = "", value = ""] = NAMED.exec(field) ?? [];
      return [name, decode(value)];
    }),
  );
  const known = FORMATS.includes(format as Format) ? (format as Format) : undefined;
  return { text, subject, format: known ?? (language ? "code" : undefined), language };
}

/** A "%" that starts no valid escape is kept as it is. */
function decode(value: string): string {
  return value.replace(/(%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}
