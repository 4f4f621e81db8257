import type { EntryWrite, SaveEntriesReply } from "@/lib/protocol/vault";
import { db } from "../database";
import { decode, hexLiteral } from "../encoding";
import { verifierOf } from "../hash";

/**
 * Each entry needs its secret's manage token, and replaces only the revision that its writer saw, so
 * devices that write at once never undo each other. A secret with no owner gets this one.
 */
export async function saveEntries(
  accountId: string,
  entries: EntryWrite[],
): Promise<SaveEntriesReply> {
  const writes = [...new Map(entries.map((entry) => [entry.id, entry])).values()].map(
    ({ id, manageToken, entry, revision }) => ({
      id,
      revision,
      verifier: hexLiteral(verifierOf(manageToken)),
      sealed: hexLiteral(decode(entry)),
    }),
  );
  // The account first, which is the order in which deleting it locks.
  const lock = db().$executeRaw`SELECT FROM accounts WHERE id = ${accountId} FOR KEY SHARE`;
  const save = db().$queryRaw<{ id: string }[]>`
    WITH proven AS (
      SELECT write.*, created_at
      FROM json_to_recordset(${JSON.stringify(writes)}::json)
        AS write(id text, revision int, verifier bytea, sealed bytea)
      JOIN secrets ON secrets.id = write.id AND manage_verifier = verifier AND NOT no_trace
      ORDER BY id FOR NO KEY UPDATE OF secrets
    ), adopted AS (
      UPDATE secrets SET owner_id = ${accountId} FROM proven WHERE secrets.id = proven.id AND owner_id IS NULL
    ), saved AS (
      INSERT INTO vault_entries AS current (account_id, secret_id, sealed, created_at)
      SELECT ${accountId}, id, sealed, created_at FROM proven
      ON CONFLICT (secret_id, account_id) DO UPDATE
        SET sealed = excluded.sealed, revision = current.revision + 1, updated_at = now()
        WHERE (SELECT coalesce(revision = current.revision, true) FROM proven WHERE id = current.secret_id)
    )
    SELECT id FROM proven`;
  const [, found] = await db().$transaction([lock, save]);
  const foundIds = new Set(found.map(({ id }) => id));
  return { missing: writes.map(({ id }) => id).filter((id) => !foundIds.has(id)) };
}
