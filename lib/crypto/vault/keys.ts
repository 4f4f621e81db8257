import { KEY_BYTES } from "@/lib/protocol/limits";
import type { Bytes } from "../bytes";
import { derive, importAesKey, importKeyMaterial } from "../primitives";

/** An unlocked vault. Scripts can use these keys, but cannot read them out. */
export interface VaultKeys {
  accountId: string;
  /** The vault key itself, from which the inbox's keys are derived when they are needed. */
  root: CryptoKey;
  entries: CryptoKey;
}

export async function deriveVaultKeys(accountId: string, vaultKey: Bytes): Promise<VaultKeys> {
  const root = await importKeyMaterial(vaultKey);
  const entryKey = await derive(root, "vault/entries", KEY_BYTES);
  const entries = await importAesKey(entryKey);
  entryKey.fill(0);
  return { accountId, root, entries };
}
