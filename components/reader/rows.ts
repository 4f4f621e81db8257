import { readSettings } from "@/lib/client/dotenv";

const MAX_CHARACTERS = 100_000;
const MAX_ROWS = 500;

/** Nothing unless every line is understood, so that the rows never pass for more than they are. */
export function readRows(text: string): [name: string, value: string][] | undefined {
  if (text.length > MAX_CHARACTERS) return undefined;
  try {
    const rows = readSettings(text);
    return rows.length > 0 && rows.length <= MAX_ROWS ? rows : undefined;
  } catch {
    return undefined;
  }
}
