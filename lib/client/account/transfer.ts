import type { Entry } from "@/lib/crypto/vault/entry";
import { sealExport } from "@/lib/crypto/vault/export";
import type { VaultKeys } from "@/lib/crypto/vault/keys";
import type { Connection } from "../transport";
import { saveEntries } from "./entries";
import { VaultMirror } from "./vault-mirror";

export interface VaultExport {
  file: string;
  exported: number;
  /** Entries that could not be opened, and are not in the file. */
  tampered: number;
}

export interface ImportResult {
  added: number;
  alreadyThere: number;
  /** Their secrets are not on this server, or no longer. */
  missing: number;
}

export async function exportVault(
  connection: Connection,
  keys: VaultKeys,
  password: string,
): Promise<VaultExport> {
  const rows = await new VaultMirror(connection, keys).sync();
  const entries = rows.flatMap(({ opened }) => opened ?? []);
  return {
    file: await sealExport(entries, password),
    exported: entries.length,
    tampered: rows.filter((row) => row.tampered).length,
  };
}

/** Replaces an entry only if it cannot be opened, or lacks a link key that the import has. */
export async function importEntries(
  connection: Connection,
  keys: VaultKeys,
  entries: Entry[],
): Promise<ImportResult> {
  const rows = new Map(
    (await new VaultMirror(connection, keys).sync()).map((row) => [row.id, row]),
  );
  const wanted = entries.flatMap((entry) => {
    const { opened, revision } = rows.get(entry.id) ?? {};
    return !opened || (entry.linkKey && !opened.linkKey) ? [{ ...entry, revision }] : [];
  });
  const { length: missing } = await saveEntries(connection, keys, wanted);
  return { added: wanted.length - missing, alreadyThere: entries.length - wanted.length, missing };
}
