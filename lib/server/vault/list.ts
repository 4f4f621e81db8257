import type { EntriesQuery, EntriesReply, ListedEntry } from "@/lib/protocol/vault";
import { db } from "../database";
import { Prisma } from "../database/generated/client";
import { encode } from "../encoding";
import { receiptColumns, type ReceiptRow, toReceipt } from "../secrets/receipt";

const LISTED_VIEWS = 10;

type Row = ReceiptRow &
  Pick<ListedEntry, "id" | "kdf" | "revision"> & { sealed: Uint8Array | null };

/** Pages follow an index, so the first costs the same however many there are. */
export async function listEntries(
  accountId: string,
  { limit, after, since }: EntriesQuery,
): Promise<EntriesReply> {
  // Set back, because a change is stamped when it begins and seen only once it commits.
  const [{ checkpoint }] = await db().$queryRaw<[{ checkpoint: Date }]>`
    SELECT now() - interval '15 seconds' AS checkpoint`;
  const rows = await db().$queryRaw<Row[]>`
    SELECT id, kdf, sealed, revision, ${receiptColumns(LISTED_VIEWS)}
    FROM vault_entries AS entries JOIN secrets ON id = secret_id
    WHERE account_id = ${accountId} ${olderThan(after)} ${changedSince(since)}
    ORDER BY entries.created_at DESC, secret_id DESC
    LIMIT ${limit}`;
  const last = rows[limit - 1];
  return {
    entries: rows.map((row) => {
      const { id, kdf, revision, sealed } = row;
      return { id, kdf, revision, entry: sealed && encode(sealed), ...toReceipt(row) };
    }),
    next: last ? `${last.createdAt.getTime()}.${last.id}` : null,
    checkpoint: checkpoint.toISOString(),
  };
}

function olderThan(cursor: string | undefined): Prisma.Sql {
  if (!cursor) return Prisma.empty;
  const [time, id] = cursor.split(".");
  return Prisma.sql`AND (entries.created_at, secret_id) < (${new Date(Number(time))}::timestamptz, ${id})`;
}

function changedSince(time: string | undefined): Prisma.Sql {
  if (!time) return Prisma.empty;
  const since = Prisma.sql`to_timestamp(${Date.parse(time) / 1000})`;
  return Prisma.sql`
    AND (greatest(entries.updated_at, secrets.updated_at) > ${since} OR expires_at BETWEEN ${since} AND now())`;
}
