// Reads .env files. The usual libraries skip a line that they do not understand, which would start a
// program with a variable missing; this names the line instead. Messages never quote a value.
import { SealbinError } from "@/lib/protocol/errors";
import { decodeText } from "@/lib/protocol/text";

const BLANK = /[^\S\n]*(?:#[^\n]*)?(?:\n|$)/y;
const NAME = /[^\S\n]*(?:export[^\S\n]+)?([A-Za-z_][\w.-]*)[^\S\n]*=([^\S\n]*)/y;
const ESCAPES: Record<string, string> = { n: "\n", r: "\r", '"': '"', "\\": "\\", $: "$" };

export function decodeEnvFile(file: Uint8Array): string {
  try {
    return decodeText(file);
  } catch {
    throw new SealbinError(
      "invalid_request",
      "The file is neither UTF-8 nor UTF-16. Save it as UTF-8.",
    );
  }
}

/** A later line wins. Nothing is expanded: `$HOME` stays as it is written. */
export function parseEnv(source: string): Map<string, string> {
  return new Map(readSettings(source));
}

/** Every line that sets a variable, in order. */
export function readSettings(source: string): [name: string, value: string][] {
  const text = source.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
  const settings: [string, string][] = [];
  let at = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    at += match?.[0].length ?? 0;
    return match;
  };
  const refuse = (problem: string, where: number = at): never => {
    throw new SealbinError(
      "invalid_request",
      `Line ${text.slice(0, where).split("\n").length} of the .env text ${problem}.`,
    );
  };

  if (text.includes("\0")) refuse("has a NUL character", text.indexOf("\0"));
  while (at < text.length) {
    if (take(BLANK)) continue;
    const [, name = "", gap] = take(NAME) ?? refuse("is not NAME=value");
    const quote = /["'`]/.exec(text.charAt(at))?.[0];
    if (!quote) {
      // A comment starts only after a space, so that "pass#word" stays whole.
      const [line = ""] = take(/[^\n]*/y) ?? [];
      settings.push([name, ((gap ?? "") + line).split(/\s#/)[0]?.trim() ?? ""]);
      continue;
    }
    const end = closingQuote(text, at);
    if (end < 0) refuse("opens a quote that never closes");
    const value = text.slice(at + 1, end);
    settings.push([
      name,
      quote === '"'
        ? value.replace(/\\(.)/g, (pair, mark: string) => ESCAPES[mark] ?? pair)
        : value,
    ]);
    at = end + 1;
    if (!take(BLANK)) refuse("goes on after its closing quote");
  }
  return settings;
}

function closingQuote(text: string, opening: number): number {
  const quote = text[opening];
  for (let at = opening + 1; at < text.length; at++) {
    if (text[at] === quote) return at;
    if (text[at] === "\\" && quote === '"') at++;
  }
  return -1;
}
