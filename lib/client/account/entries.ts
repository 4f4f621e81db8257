import { type Bytes, fromBase64url, toBase64url } from "@/lib/crypto/bytes";
import { type Entry, sealEntry, sealEntryToInbox } from "@/lib/crypto/vault/entry";
import type { VaultKeys } from "@/lib/crypto/vault/keys";
import { MAX_ENTRIES_AT_ONCE } from "@/lib/protocol/limits";
import type { EntriesQuery, EntriesReply, SaveEntriesReply } from "@/lib/protocol/vault";
import type { VaultWriter } from "../create";
import { call, type Connection } from "../transport";
import { getAccount } from "./confirm";

export interface EntryToSave extends Entry {
  /** The revision that it replaces, or null for any. Without one, an entry that is already there stays. */
  revision?: number | null;
}

export function unlockedWriter(keys: VaultKeys): VaultWriter {
  return { accountId: keys.accountId, seal: (entry) => sealEntry(keys, entry) };
}

/** Seals to the server's copy of the inbox's public key, once that has been checked against the pin. */
export function lockedWriter(connection: Connection, accountId: string, pin: Bytes): VaultWriter {
  return {
    accountId,
    async seal(entry) {
      const publicKey = fromBase64url((await getAccount(connection)).inboxKey);
      return sealEntryToInbox(accountId, { publicKey, pin }, entry);
    },
  };
}

export function listEntries(
  connection: Connection,
  { limit, after, since }: EntriesQuery,
): Promise<EntriesReply> {
  const query = new URLSearchParams({
    limit: String(limit),
    ...(after && { after }),
    ...(since && { since }),
  });
  return call(connection, { method: "GET", path: `/v1/vault/entries?${query}` });
}

/** Returns the ids of those whose secrets this server does not have. */
export async function saveEntries(
  connection: Connection,
  keys: VaultKeys,
  entries: EntryToSave[],
): Promise<string[]> {
  const missing: string[] = [];
  for (const batch of inBatches(entries)) {
    const writes = batch.map(async (entry) => ({
      id: entry.id,
      manageToken: toBase64url(entry.manageToken),
      entry: toBase64url(await sealEntry(keys, entry)),
      revision: entry.revision === undefined ? 0 : entry.revision,
    }));
    const body = { accountId: keys.accountId, entries: await Promise.all(writes) };
    const reply = await call<SaveEntriesReply>(connection, {
      method: "PUT",
      path: "/v1/vault/entries",
      body,
    });
    missing.push(...reply.missing);
  }
  return missing;
}

export async function revokeMany(connection: Connection, ids: string[]): Promise<void> {
  for (const batch of inBatches(ids)) {
    await call(connection, { method: "POST", path: "/v1/vault/revoke", body: { ids: batch } });
  }
}

function* inBatches<Item>(items: Item[]): Generator<Item[]> {
  for (let start = 0; start < items.length; start += MAX_ENTRIES_AT_ONCE) {
    yield items.slice(start, start + MAX_ENTRIES_AT_ONCE);
  }
}
