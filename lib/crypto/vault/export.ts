import { SealbinError } from "@/lib/protocol/errors";
import { type Bytes, fromUtf8, utf8 } from "../bytes";
import { openFile, sealFile } from "../password-file";
import { type Entry, type EntryJson, fromEntryJson, toEntryJson } from "./entry";

export function sealExport(entries: Entry[], password: string): Promise<string> {
  const json = { entries: entries.map((entry) => ({ id: entry.id, ...toEntryJson(entry) })) };
  return sealFile("sealbin-vault", password, utf8(JSON.stringify(json)));
}

export async function openExport(file: Bytes, password: string): Promise<Entry[]> {
  const plain = await openFile("sealbin-vault", password, file);
  try {
    const { entries } = JSON.parse(fromUtf8(plain)) as { entries: (EntryJson & { id: string })[] };
    return await Promise.all(entries.map((entry) => fromEntryJson(entry.id, entry)));
  } catch {
    throw new SealbinError("damaged", "The file opened, but what it holds is not a list of links.");
  }
}
