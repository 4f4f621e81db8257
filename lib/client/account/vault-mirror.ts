import { fromBase64url } from "@/lib/crypto/bytes";
import { TO_INBOX } from "@/lib/crypto/vault/blob";
import { type Entry, openEntry } from "@/lib/crypto/vault/entry";
import type { VaultKeys } from "@/lib/crypto/vault/keys";
import { hasCode } from "@/lib/protocol/errors";
import { MAX_ENTRIES_AT_ONCE, RECEIPT_SECONDS } from "@/lib/protocol/limits";
import type { ListedEntry } from "@/lib/protocol/vault";
import type { Connection } from "../transport";
import { type EntryToSave, listEntries, saveEntries } from "./entries";

export interface VaultRow extends ListedEntry {
  /** Missing while the vault is locked, if there is no entry, and if it is `tampered`. */
  opened?: Entry;
  /** The entry was not sealed for this account and this secret. */
  tampered?: boolean;
}

export interface VaultSnapshot {
  /** Newest first. */
  rows: VaultRow[];
  /** False until every page has been fetched once. */
  isComplete: boolean;
}

export const FIRST_PAGE = 25;

/** A copy of the vault in memory, so that search and filters need tell the server nothing. */
export class VaultMirror {
  #rows = new Map<string, VaultRow>();
  #checkpoint: string | undefined;
  #syncing: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly connection: Connection,
    /** Without keys it holds states alone. */
    private readonly keys: VaultKeys | undefined,
    private readonly onChange?: (snapshot: VaultSnapshot) => void,
  ) {}

  /** Fetches everything the first time, a small page first, and after that only what has changed. */
  sync(): Promise<VaultRow[]> {
    const next = this.#syncing.then(() => this.#fetchChanges());
    this.#syncing = next.catch(() => undefined);
    return next;
  }

  async #fetchChanges(): Promise<VaultRow[]> {
    const since = this.#checkpoint;
    let checkpoint: string | undefined;
    let after: string | undefined;
    let rows: VaultRow[];
    do {
      const limit = since || after ? MAX_ENTRIES_AT_ONCE : FIRST_PAGE;
      const page = await listEntries(this.connection, { limit, after, since });
      checkpoint ??= page.checkpoint;
      after = page.next ?? undefined;
      const opened = await Promise.all(page.entries.map((listed) => this.#open(listed)));
      for (const row of opened) this.#rows.set(row.id, row);
      rows = this.#current(checkpoint);
      this.onChange?.({ rows, isComplete: Boolean(since) || !after });
      await this.#rewrap(opened);
    } while (after);
    this.#checkpoint = checkpoint;
    return rows;
  }

  async #open(listed: ListedEntry): Promise<VaultRow> {
    const known = this.#rows.get(listed.id);
    if (!this.keys || !listed.entry || known?.entry === listed.entry)
      return { ...known, ...listed };
    try {
      const opened = await openEntry(this.keys, listed.id, fromBase64url(listed.entry));
      // A mailbox's link key is known to others, so it must never pass for a secret's.
      return opened.seed ? { ...listed, tampered: true } : { ...listed, opened };
    } catch (error) {
      if (!hasCode(error, "damaged")) throw error;
      return { ...listed, tampered: true };
    }
  }

  /** Opening an inbox entry takes milliseconds, so each is opened once and stored the quick way. */
  async #rewrap(rows: VaultRow[]): Promise<void> {
    const fromInbox = rows.flatMap(({ opened, entry, revision }): EntryToSave[] =>
      opened && entry && fromBase64url(entry.slice(0, 4))[0] === TO_INBOX
        ? [{ ...opened, revision }]
        : [],
    );
    if (this.keys) await saveEntries(this.connection, this.keys, fromInbox);
  }

  /** The server deletes an entry with its receipt, and does not announce it. */
  #current(now: string): VaultRow[] {
    const oldest = new Date(Date.parse(now) - RECEIPT_SECONDS * 1000).toISOString();
    return [...this.#rows.values()]
      .filter(({ expiresAt }) => expiresAt > oldest)
      .sort((a, b) => (a.createdAt + a.id < b.createdAt + b.id ? 1 : -1));
  }
}
